import type { Token } from "../token.js";
import type { Node } from "../tree.js";
import type { NoParts, TypeNode } from "./common.js";
import type { Expression } from "./expressions.js";

type Name = Node<"Name">;

/** Tokens with no tree of their own: broken text, or valid text that `$IF` cuts across. */
export type Unread = Node<"Error" | "ConditionalText">;
/** What conditional compilation puts among statements, declarations, handlers and options. */
export type DirectiveNode = Node<"Conditional" | "SplitDirective" | "ErrorDirective">;
export type StatementItem = Node<"PlsqlStatement"> | DirectiveNode | Unread;
export type DeclarationItem = Node<"Declaration"> | DirectiveNode | Unread;
/** A data type, or a `$IF` with one in each arm. */
export type DeclaredType = TypeNode | Node<"Conditional">;
export type TypeDefinition = Node<"RecordType" | "TableType" | "VarrayType" | "RefCursorType">;
export type RoutineOption = Node<"RoutineOption" | "Authid" | "AccessibleBy">;

export type DeclarationBody = Node<
  | "VariableDeclaration"
  | "ExceptionDeclaration"
  | "CursorDeclaration"
  | "TypeDeclaration"
  | "SubtypeDeclaration"
  | "Pragma"
  | "Subprogram"
  | "TimingPoint"
>;

export interface PlsqlParts
  extends UnitParts, TriggerParts, SubprogramParts, DeclarationParts, ControlParts, ActionParts, DirectiveParts {}

/** Each unit includes its final `;`. */
interface UnitParts {
  /** A block that is a statement of the script. */
  AnonymousBlock: { labels: Node<"Label">[]; block: Node<"Block"> };
  /** GaussDB's `DO $$ … $$`. */
  DoBlock: { body: Node<"DollarBody"> };
  /** A function that a conversion has added, in GaussDB's own language. */
  HelperFunction: { body: Token };
  /** CREATE PROCEDURE or FUNCTION; `name` is the subprogram's. */
  CreateRoutine: { head: Node<"CreateHead">; name: Name; subprogram: Node<"Subprogram"> };
  /** A package specification; `is` is IS or AS. */
  CreatePackage: Container & { options: RoutineOption[] };
  /** A package body; `initializer` runs from BEGIN to the package's END, which it then holds. */
  CreatePackageBody: Container & { initializer: Node<"Block"> | undefined };
  /** CREATE TYPE; an incomplete type has no `definition`. */
  CreateType: {
    head: Node<"CreateHead">;
    name: Name;
    /** Those before the definition (FORCE, OID, AUTHID) and after it (NOT FINAL). */
    options: RoutineOption[];
    definition: Node<"ObjectType" | "TableType" | "VarrayType" | "CompositeType" | "EnumType"> | Unread | undefined;
  };
  /** The methods of an object type. */
  CreateTypeBody: Container;
  /** A unit whose source is obfuscated; `objectKind` is `PACKAGE BODY`, `FUNCTION` and so on. */
  WrappedUnit: { head: Node<"CreateHead">; objectKind: string; name: Name; text: Token };
  /** `OBJECT (…)` or `UNDER supertype (…)`. The lists include what stands in `$IF` arms. */
  ObjectType: {
    keyword: Token;
    supertype: Name | undefined;
    attributes: Node<"FieldDefinition">[];
    methods: Node<"Subprogram">[];
  };
  /** GaussDB's `(a type, …)`. */
  CompositeType: { attributes: Node<"FieldDefinition">[] };
  /** GaussDB's `ENUM ('a', …)`. */
  EnumType: { labels: Expression[] };
}

interface Container {
  head: Node<"CreateHead">;
  name: Name;
  is: Token | undefined;
  declarations: DeclarationItem[];
  end: Node<"End"> | undefined;
}

export interface TriggerClauses {
  timing: Node<"TriggerTiming"> | undefined;
  events: Node<"TriggerEvent">[];
  target: Node<"TriggerTarget"> | undefined;
  referencing: Node<"Referencing"> | undefined;
  forEach: Node<"ForEach"> | undefined;
  options: Node<"TriggerOption">[];
  when: Node<"TriggerWhen"> | undefined;
}

interface TriggerParts {
  /** CREATE TRIGGER; its clauses are all missing when one of them cannot be read. */
  CreateTrigger: TriggerClauses & {
    head: Node<"CreateHead">;
    name: Name;
    body: Node<"Block" | "CompoundTrigger" | "CallStatement" | "ExecuteProcedure">;
  };
  /** When a trigger fires; FOR belongs to a compound trigger. */
  TriggerTiming: { name: "BEFORE" | "AFTER" | "INSTEAD OF" | "FOR" };
  /** `INSERT`, `UPDATE OF columns`, `LOGON`, `ASSOCIATE STATISTICS` and so on; `name` is in upper case. */
  TriggerEvent: { name: string; columns: Name[] };
  /** `ON table`, `ON NESTED TABLE column OF view`, `ON [name.]SCHEMA` or `ON [PLUGGABLE] DATABASE`. */
  TriggerTarget: { level: "TABLE" | "SCHEMA" | "DATABASE"; name: Name | undefined; nestedTable: Name | undefined };
  /** `REFERENCING OLD AS o NEW AS n` */
  Referencing: { correlations: Node<"Correlation">[] };
  /** `NEW AS n`; `row` is OLD, NEW or PARENT. */
  Correlation: { row: Token; name: Name };
  /** `FOR EACH ROW` or `FOR EACH STATEMENT`. */
  ForEach: { isRow: boolean };
  /** ENABLE, DISABLE, `FOLLOWS triggers`, `PRECEDES triggers` or CROSSEDITION, named by that word. */
  TriggerOption: { name: string; triggers: Name[] };
  /** `WHEN (condition)` */
  TriggerWhen: { condition: Expression };
  /** `COMPOUND TRIGGER … END`; its timing points are among the declarations. */
  CompoundTrigger: { declarations: DeclarationItem[]; end: Node<"End"> | undefined };
  /** `BEFORE EACH ROW IS … END BEFORE EACH ROW` */
  TimingPoint: { timing: Node<"TriggerTiming">; isRow: boolean; block: Node<"Block"> };
  /** GaussDB's `EXECUTE PROCEDURE f()`. */
  ExecuteProcedure: { call: Expression };
}

interface SubprogramParts {
  /** A procedure, function or method, without its `;`. A mere declaration has no `body`. */
  Subprogram: {
    /** MEMBER, STATIC, CONSTRUCTOR, MAP, ORDER, FINAL and the like, named as options are. */
    modifiers: Node<"RoutineOption">[];
    /** PROCEDURE or FUNCTION. */
    keyword: Token;
    name: Name;
    parameterList: Node<"ParameterList"> | undefined;
    returns: Node<"ReturnClause"> | undefined;
    /** Includes those in `$IF` arms and those after a dollar-quoted body. */
    options: RoutineOption[];
    /** IS or AS. */
    is: Token | undefined;
    body: Node<"Block" | "CallSpec" | "DollarBody"> | undefined;
  };
  /** With its brackets; `parameters` includes those in `$IF` arms. */
  ParameterList: { parameters: Node<"Parameter">[] };
  /** Of a subprogram or a cursor; `type` is missing only for `name ...`. */
  Parameter: {
    name: Name;
    mode: Node<"ParameterMode"> | undefined;
    nocopy: Token | undefined;
    type: DeclaredType | undefined;
    initial: Node<"InitialValue"> | undefined;
  };
  /** IN, OUT or IN OUT. */
  ParameterMode: { isIn: boolean; isOut: boolean };
  /** `RETURN type` or `RETURNS [SETOF] type`; `SELF AS RESULT`, TABLE and TRIGGER are a `special`, not a `type`. */
  ReturnClause: {
    keyword: Token;
    setOf: Token | undefined;
    type: DeclaredType | undefined;
    special: "SELF" | "TABLE" | "TRIGGER" | undefined;
  };
  /** An option, named by its keywords: `PIPELINED`, `NOT FINAL`, `SECURITY DEFINER`. `names` are what it refers to. */
  RoutineOption: { name: string; names: Name[] };
  /** `AUTHID DEFINER` or `AUTHID CURRENT_USER`. */
  Authid: { rights: Token };
  /** `ACCESSIBLE BY (…)` */
  AccessibleBy: { accessors: Name[] };
  /** A body in another language: JAVA, C or JAVASCRIPT. */
  CallSpec: { language: string; library: Name | undefined };
  /** GaussDB's `$$ block $$`. */
  DollarBody: { labels: Node<"Label">[]; block: Node<"Block"> };
}

interface DeclarationParts {
  /** Every declaration, with its `;`. */
  Declaration: { body: DeclarationBody };
  /** A variable or a constant. */
  VariableDeclaration: {
    name: Name;
    constant: Token | undefined;
    type: DeclaredType;
    nullability: Node<"Nullability"> | undefined;
    initial: Node<"InitialValue"> | undefined;
  };
  /** NOT NULL or NULL after a declared type. */
  Nullability: { isNotNull: boolean };
  /** `:= value` or `DEFAULT value`. */
  InitialValue: { value: Expression };
  /** `name EXCEPTION` */
  ExceptionDeclaration: { name: Name };
  /** `CURSOR name (…) RETURN type IS query`; a specification has no `query`. */
  CursorDeclaration: {
    name: Name;
    parameterList: Node<"ParameterList"> | undefined;
    returns: Node<"ReturnClause"> | undefined;
    query: Node | undefined;
  };
  /** `TYPE name IS definition` */
  TypeDeclaration: { name: Name; definition: TypeDefinition };
  /** `SUBTYPE name IS type` */
  SubtypeDeclaration: { name: Name; type: DeclaredType; nullability: Node<"Nullability"> | undefined };
  /** `RANGE low .. high`, just after the type that it narrows. */
  RangeConstraint: { low: Expression; high: Expression };
  /** `RECORD (…)`; `fields` includes those in `$IF` arms. */
  RecordType: { fields: Node<"FieldDefinition">[] };
  /** A record's field or an object type's attribute. */
  FieldDefinition: {
    name: Name;
    type: DeclaredType;
    nullability: Node<"Nullability"> | undefined;
    initial: Node<"InitialValue"> | undefined;
  };
  /** `TABLE OF element`: a nested table, or with `indexBy` an associative array. */
  TableType: {
    element: DeclaredType;
    nullability: Node<"Nullability"> | undefined;
    indexBy: Node<"IndexBy"> | undefined;
  };
  /** `INDEX BY type` */
  IndexBy: { type: DeclaredType };
  /** `VARRAY (size) OF element` */
  VarrayType: { size: Expression; element: DeclaredType; nullability: Node<"Nullability"> | undefined };
  /** `REF CURSOR [RETURN type]` */
  RefCursorType: { returns: Node<"ReturnClause"> | undefined };
  /** `PRAGMA name (arguments)`, as a declaration or a statement. `name` is in upper case; keywords are no arguments. */
  Pragma: { name: string; arguments: Expression[] };
}

interface ControlParts {
  /** Every statement inside a block, with its labels and its `;`. */
  PlsqlStatement: { labels: Node<"Label">[]; body: Node };
  /** `<<name>>` */
  Label: { name: Name };
  /** From DECLARE (in a subprogram, from after IS) to END and its name. `begin` and `end` lack only in broken code. */
  Block: {
    declare: Token | undefined;
    declarations: DeclarationItem[];
    begin: Token | undefined;
    statements: StatementItem[];
    exceptions: Node<"ExceptionSection"> | undefined;
    end: Node<"End"> | undefined;
  };
  /** `END`, `END IF`, `END LOOP` or `END CASE`, with the name after it. */
  End: { label: Name | undefined };
  /** EXCEPTION and its handlers, including those in `$IF` arms. */
  ExceptionSection: { handlers: Node<"Handler">[] };
  /** `WHEN a OR b THEN statements` */
  Handler: { exceptions: (Node<"Name" | "Others" | "SqlState"> | Unread)[]; statements: StatementItem[] };
  /** The OTHERS of a handler. */
  Others: NoParts;
  /** GaussDB's `SQLSTATE '22012'`. */
  SqlState: { code: Token };
  /** An IF statement: the IF branch, each ELSIF, then ELSE. */
  If: { branches: Node<"Branch">[]; end: Node<"End"> | undefined };
  /** A CASE statement; a searched one has no `selector`. */
  CaseStatement: {
    selector: Expression | Unread | undefined;
    branches: Node<"Branch">[];
    end: Node<"End"> | undefined;
  };
  /** Starts with IF, ELSIF, WHEN or ELSE, which has no `condition`. */
  Branch: {
    keyword: Token;
    condition: Expression | Node<"CaseChoices"> | Unread | undefined;
    statements: StatementItem[];
  };
  /** A WHEN with several choices, or with a test that takes the selector as its left side: `WHEN < 0, 5`. */
  CaseChoices: { choices: Node[] };
  /** Any loop; a basic one has no `control`. */
  Loop: {
    control: Node<"WhileControl" | "ForControl" | "ForeachControl"> | Unread | undefined;
    statements: StatementItem[];
    end: Node<"End"> | undefined;
  };
  /** `WHILE condition` */
  WhileControl: { condition: Expression };
  /** `FOR iterands IN iterations`; before 21c there is one of each. */
  ForControl: { iterands: Node<"Iterand">[]; iterations: Node<"Iteration">[] };
  /** The index or record that a FOR or FORALL declares. */
  Iterand: { name: Name; mutability: Token | undefined; type: DeclaredType | undefined };
  /** `source` is an IterationRange, a CollectionIteration, a query, an ExecuteImmediate, a cursor or a value. */
  Iteration: {
    reverse: Token | undefined;
    repeat: Token | undefined;
    source: Node;
    while: Expression | undefined;
    when: Expression | undefined;
  };
  /** `low .. high [BY step]` */
  IterationRange: { low: Expression; high: Expression; step: Expression | undefined };
  /** `INDICES OF c [BETWEEN low AND high]`, `VALUES OF c` or `PAIRS OF c`. */
  CollectionIteration: { keyword: Token; collection: Node; low: Expression | undefined; high: Expression | undefined };
  /** GaussDB's `FOREACH target IN ARRAY array`. */
  ForeachControl: { targets: Name[]; array: Expression };
  /** `FORALL index IN bounds statement` */
  Forall: { index: Node<"Iterand">; bounds: Node; saveExceptions: Node<"SaveExceptions"> | undefined; statement: Node };
  /** `SAVE EXCEPTIONS` */
  SaveExceptions: NoParts;
  /** EXIT or CONTINUE. */
  LoopJump: { keyword: Token; label: Name | undefined; condition: Expression | undefined };
  /** `GOTO label` */
  Goto: { label: Name };
  /** RETURN; `mode` is GaussDB's NEXT or QUERY. */
  Return: { mode: Token | undefined; value: Node | undefined };
  /** `RAISE [exception]` */
  Raise: { exception: Name | undefined };
  /** `NULL` */
  NullStatement: NoParts;
}

interface ActionParts {
  /** `target := value` */
  Assignment: { target: Expression; value: Expression };
  /** A procedure call; `call` is a bare Name when it has no brackets. `keyword` is CALL, where that is written. */
  CallStatement: { keyword: Token | undefined; call: Expression };
  /** Dynamic SQL; GaussDB may leave out IMMEDIATE. */
  ExecuteImmediate: {
    sql: Expression;
    into: Node<"Into"> | undefined;
    using: Node<"UsingArguments"> | undefined;
    returning: Node<"Returning"> | undefined;
  };
  /** `USING a, OUT b` */
  UsingArguments: { arguments: Node<"UsingArgument">[] };
  /** One bind argument. */
  UsingArgument: { mode: Node<"ParameterMode"> | undefined; value: Expression };
  /** `OPEN cursor`; with arguments, `cursor` is a Call. */
  OpenCursor: { cursor: Expression };
  /** `OPEN cursor FOR source`: a query, or an expression that gives its text. */
  OpenFor: { cursor: Expression; source: Node; using: Node<"UsingArguments"> | undefined };
  /** `FETCH cursor [BULK COLLECT] INTO targets [LIMIT n]` */
  FetchCursor: { cursor: Expression; into: Node<"Into">; limit: Node<"FetchLimit"> | undefined };
  /** `LIMIT count` */
  FetchLimit: { count: Expression };
  /** `CLOSE cursor` */
  CloseCursor: { cursor: Expression };
  /** `PIPE ROW (value)` */
  PipeRow: { value: Expression };
  /** GaussDB's `RAISE level 'format', arguments USING options`. */
  RaiseMessage: { level: Token | undefined; arguments: Node[]; options: Node<"RaiseOption">[] };
  /** `ERRCODE = value` and the like. */
  RaiseOption: { option: Token; value: Expression };
  /** GaussDB's `PERFORM value`. */
  Perform: { values: Expression[] };
  /** GaussDB's `GET [STACKED] DIAGNOSTICS target = item, …`. */
  GetDiagnostics: { isStacked: boolean; targets: Name[] };
}

interface DirectiveParts {
  /** `$IF … $END` whose arms each hold whole constructs. */
  Conditional: { arms: Node<"ConditionalArm">[] };
  /** Starts with `$IF`, `$ELSIF` or `$ELSE`, which has no `condition`. */
  ConditionalArm: { keyword: Token; condition: Expression | undefined; items: Node[] };
  /**
   * One end of a `$IF` whose arms cut across constructs. The first arm is read as if the directive were not there;
   * one node holds `$IF condition $THEN`, and another, with no `condition`, all the later arms and `$END`.
   */
  SplitDirective: { condition: Expression | undefined };
  /** `$ERROR message $END` */
  ErrorDirective: { message: Expression };
  /**
   * Text whose meaning is settled later: a statement or clause with directives in its midst that is valid for some
   * choice of arms, prose under `$IF FALSE`, or a substitution variable that stands for statements.
   */
  ConditionalText: NoParts;
}
