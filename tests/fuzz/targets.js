import http from "./http.js";

export const TARGETS = { http };
