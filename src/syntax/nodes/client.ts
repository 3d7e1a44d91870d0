export interface ClientParts {}
