export interface ExpressionParts {}
