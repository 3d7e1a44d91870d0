export interface TableParts {}
