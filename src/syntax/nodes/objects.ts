export interface ObjectParts {}
