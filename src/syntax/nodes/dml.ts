export interface DmlParts {}
