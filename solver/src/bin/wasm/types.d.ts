// The request and the answer. docs/api.md says what each field means.

/** `1` is not `"1"`. Where a graph's edges are claimed, one is named by its two ends. */
export type Name = string | number | [Name, Name];
export type Move = Name | { offer: [Name, Name] } | { shift: [Name, Name] } | { stop: [] };
export type Cell = [x: number, y: number];

export type Game =
  | "maker-breaker"
  | "maker-maker"
  | "avoider-enforcer"
  | "avoider-avoider"
  | "client-waiter"
  | "waiter-client"
  | "scoring-maker-breaker"
  | "scoring-maker-maker"
  | "coins";

export type Side = "maker" | "breaker" | "alice" | "bob" | "avoider" | "enforcer" | "client" | "waiter" | "dominator" | "staller";

export type Ask =
  | "moves"
  | "rounds"
  | "distance"
  | "line"
  | "best-move"
  | "strategy"
  | "proof"
  | "outcome"
  | "tokens"
  | "threshold-bias"
  | "parts"
  | "shortest"
  | "core"
  | "critical-edges"
  | "archipelago"
  | "kernel";

export interface Request {
  game?: Game;
  edges?: Name[][];
  edges_for?: { [side in Side]?: Name[][] };
  vertices?: Name[];
  preset?: string;
  graph?: string | { vertices?: Name[]; edges?: Name[][] };
  goal?: string;
  claimed?: { [side in Side]?: Name[] };
  to_move?: Side;
  bias?: [number, number];
  monotone?: boolean;
  within?: number;
  order?: Side[];
  first_moves?: Name[];
  tokens?: number;
  placed?: Name[];
  taken?: number;
  offer?: [Name, Name];
  strategy_for?: Side;
  unfold?: boolean;
  pairing?: [Name, Name][];
  versus?: Request;
  root?: Name;
  ends?: Name[];
  find?: Find;
  start?: Cell[];
  target?: Cell[];
  grid?: "square" | "triangular";
  ask?: Ask[];
  proof_version?: 1 | 2;
  timeout?: number;
  memory?: number;
  /** Ignored here. */
  threads?: number;
}

export interface Answer {
  status: "solved" | "unknown" | "error";
  error?: string;
  limit?: "time" | "memory" | "size" | "sets" | { "proof-steps": number };
  winner?: Side | "draw";
  score?: number;
  in_time?: boolean;
  method?: string;
  explanation?: string;
  figure?: Figure;
  reason?: Tagged;
  winning_move?: Move;
  rounds?: number;
  distance?: number;
  best_move?: Move;
  winning_moves?: Move[];
  some_winning_moves?: Move[];
  line?: Move[];
  strategy?: Strategy;
  node?: StrategyNode;
  proof?: object;
  outcome?: string;
  tokens?: number;
  threshold_bias?: number;
  scores?: [number, number];
  bounds?: [number, number];
  parts?: { vertices: Name[]; scores: [number, number] }[];
  difference?: [number, number];
  equivalent?: boolean;
  core?: { edges: number[]; is_minimal: boolean; request: Request };
  critical_edges?: number[];
  archipelago?: Archipelago;
  kernel?: KernelStage[];
  found?: { request: Request | null; is_smallest: boolean; ruled_out: number };
  solvable?: boolean;
  moves?: [from: Cell, to: Cell][];
  at_least?: number;
  phases?: { kind: string; "first-move": number }[];
  obstacle?: { reason: Tagged; cells: Cell[]; rectangles: { min: Cell; max: Cell }[] };
  ruled_out?: { from: "start" | "target"; positions: number };
  unmet?: Tagged;
  positions?: number;
}

export interface Find {
  vertices: number;
  /** Such as `maker-breaker=breaker`, or with its starter `maker-breaker:breaker=maker`. */
  where: string[];
  rank?: number | null;
  uniform?: boolean;
  linear?: boolean;
  seed?: number;
}

export interface Archipelago {
  k: number;
  islands: { vertices: Name[]; entry: Name[] }[];
  inland: number[];
  crossing: number[];
  cut: number[];
  paths: [end: Name, edges: number[]][];
}

export interface KernelStage {
  reduction: string | null;
  groups: Name[][];
  vertices: Name[];
  edges: Name[][];
  dominated: Name[];
  blocked: Name[];
  pays: [number, number][];
  weights: [Name, number][];
  banked: number;
}

export interface Figure {
  edges?: number[];
  other_edges?: number[];
  pairs?: [Name, Name][];
  groups?: Name[][];
  keys?: Name[];
  tags?: [Name, string][];
}

export type Strategy =
  | { move: Move }
  | { replies: { moves: Move[]; is_rest: boolean; is_joint: boolean }[] }
  | { end: { label: string; explanation: string; figure: Figure } };

export interface StrategyNode {
  label: string | null;
  pairing: [Name, Name][];
  symmetries: [from: Name, to: Name][][];
  folds: { moves: Move[]; images: ([move: number, symmetry: number] | null)[]; answer: Move | null; label: string | null; is_rest: boolean }[];
}

/** Its other fields depend on its kind. */
export interface Tagged {
  kind: string;
  [field: string]: unknown;
}

export interface Progress {
  positions: number;
  seconds: number;
  /** Coins, with `shortest`: a solution that is shorter than any before. */
  moves?: [from: Cell, to: Cell][];
  /** Coins, with `shortest`: the lower bound, whenever it rises or there are new `moves`. */
  at_least?: number;
}
