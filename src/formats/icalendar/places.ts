// An export is one calendar, so each task says where it was.
export const LIST = "X-TICKMARK-LIST";
export const SECTION = "X-TICKMARK-SECTION";
