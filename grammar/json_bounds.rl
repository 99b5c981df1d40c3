// Finds where an object or array would end if it were valid. This accepts nothing: what it finds
// goes to JSON.parse, and to json.rl if that objects.
// scans: stream
%%{
  machine json_bounds;
  include abnf "abnf.rl";

  loose_string = DQUOTE (any - DQUOTE - "\\" | "\\" any)* DQUOTE;
  landmark     = [{}\[\]] | LF;

  through_landmark := (any - DQUOTE - landmark | loose_string)* landmark;
}%%
