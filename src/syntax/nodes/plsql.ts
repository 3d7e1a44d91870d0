export interface PlsqlParts {}
