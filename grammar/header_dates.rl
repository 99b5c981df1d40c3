// Dates, as HTTP writes them and as browsers read them.
// scans: tables
%%{
  machine header_dates;
  include http_common "http_common.rl";

  action day_start {}
  action month_start {}
  action year_start {}
  action year_end {}
  action hour_start {}
  action minute_start {}
  action second_start {}
  action delay_start {}
  action delay_end {}

  action token_start {}
  action is_time {}
  action is_day {}
  action is_month {}
  action is_year {}

  # RFC 9110 §5.6.7 day-name, day-name-l, month, time-of-day
  day_name   = "Mon" | "Tue" | "Wed" | "Thu" | "Fri" | "Sat" | "Sun";
  day_name_l = ("Mon" | "Tues" | "Wednes" | "Thurs" | "Fri" | "Satur" | "Sun") "day";
  month = ("Jan" | "Feb" | "Mar" | "Apr" | "May" | "Jun" | "Jul" | "Aug" | "Sep" | "Oct" | "Nov"
           | "Dec") >month_start;
  day    = ("0" [1-9] | [12] DIGIT | "3" [01]) >day_start;
  year   = DIGIT{4} >year_start %year_end;
  short_year = DIGIT{2} >year_start %year_end;
  hour   = ([01] DIGIT | "2" [0-3]) >hour_start;
  minute = ([0-5] DIGIT) >minute_start;
  second = ([0-5] DIGIT | "60") >second_start;
  time_of_day = hour ":" minute ":" second;

  # RFC 9110 §5.6.7 IMF-fixdate, rfc850-date, asctime-date, HTTP-date
  imf_fixdate  = day_name "," SP day SP month SP year SP time_of_day " GMT";
  rfc850_date  = day_name_l "," SP day "-" month "-" short_year SP time_of_day " GMT";
  asctime_date = day_name SP month SP (day | SP [1-9] >day_start) SP time_of_day SP year;
  any_date     = imf_fixdate | rfc850_date | asctime_date;
  http_date := OWS any_date OWS;

  # RFC 9110 §10.2.3 Retry-After, delay-seconds
  retry_after := OWS (any_date | DIGIT+ >delay_start %delay_end) OWS;

  # Of a field that came twice, the first counts. Some servers give a delay with a fraction.
  repeats     = OWS ("," any*)?;
  loose_delay = (DIGIT+ ("." DIGIT*)? | "." DIGIT+) >delay_start %delay_end;
  loose_http_date   := OWS any_date repeats;
  loose_retry_after := OWS (any_date | loose_delay) repeats;

  # RFC 6265 §5.1.1 cookie-date, with erratum 4148. A token is told with all that it could be.
  delimiter     = HTAB | 0x20..0x2F | 0x3B..0x40 | 0x5B..0x60 | 0x7B..0x7E;
  non_delimiter = any - delimiter;
  after_digits  = ((non_delimiter - DIGIT) non_delimiter*)?;
  time_field    = DIGIT{1,2};
  hms_time      = time_field ":" time_field >minute_start ":" time_field >second_start;
  any_month     = "jan"i | "feb"i | "mar"i | "apr"i | "may"i | "jun"i | "jul"i | "aug"i | "sep"i
                | "oct"i | "nov"i | "dec"i;
  date_token = ((hms_time after_digits) %is_time
             | (DIGIT{1,2} after_digits) %is_day
             | (any_month non_delimiter*) %is_month
             | (DIGIT{2,4} after_digits) %is_year
             | non_delimiter+) >token_start;
  cookie_date := delimiter* (date_token delimiter+)* date_token?;
}%%
