// The library's data. It is plain, in SI units and degrees, and stays as it is from release to release.
export type Complex = readonly [re: number, im: number];

export interface Band {
  readonly lowHz: number;
  readonly highHz: number;
}

/** Power-wave S-parameters. */
export interface Network {
  readonly frequencyHz: readonly number[];
  readonly referenceOhm: readonly Complex[];
  /** `[frequency][row][column]` */
  readonly s: readonly (readonly (readonly Complex[])[])[];
}

export interface File {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An error means that the board will not work or cannot be made; a note only states an assumption. */
export interface Finding {
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
}

export interface Named {
  readonly id: string;
  readonly name: string;
}

/** It never changes. Only the functions of this library make one. */
export interface Project {
  readonly name: string;
  readonly designs: readonly Named[];
  readonly arrays: readonly Named[];
  readonly chains: readonly Named[];
  readonly links: readonly Named[];
  /** What was assumed in making it. */
  readonly warnings: readonly string[];
}

export interface MatchRequest {
  /** The name of a part of the library, or a file of network data. */
  readonly device: string | File;
  readonly band: Band;
  /** The name of a laminate of the library, such as "TLX-8 0.508mm". */
  readonly substrate: string;
  readonly returnLossDb?: number;
}

export interface GenerateRequest {
  /** As after `etchwave generate`. */
  readonly kind: string;
  readonly frequencyHz: number;
  readonly substrate: string;
  /** By their keys in a project file. */
  readonly choices?: Readonly<Record<string, string | number>>;
}

export interface Pattern {
  readonly directivityDbi: number;
  readonly gainDbi: number;
  readonly realisedGainDbi: number;
  readonly beam: { readonly thetaDeg: number; readonly phiDeg: number };
  readonly beamwidthDeg: number | null;
  readonly sidelobeDb: number | null;
  readonly weights: readonly Complex[];
  readonly warnings: readonly string[];
  /** The realised gain toward θ from +z and φ from +x. */
  realisedGainDbiAt(thetaDeg: number, phiDeg: number): number;
}

/** A figure that is unknown is null. A limit that a linear chain lacks is Infinity. */
export interface Budget {
  readonly gainDb: number;
  readonly outputDbm: number;
  readonly noiseFigureDb: number | null;
  readonly noiseTemperatureK: number | null;
  readonly iip3Dbm: number | null;
  readonly inputP1dbDbm: number | null;
  readonly findings: readonly Finding[];
}

export interface Link {
  readonly eirpDbm: number;
  readonly receivedDbm: number;
  readonly rateMbps: number;
  readonly rangeM: number;
  readonly findings: readonly Finding[];
}

/** At most one item, by its name or id. With none, the report is of the whole project. */
export interface ReportRequest {
  readonly design?: string;
  readonly array?: string;
  readonly chain?: string;
  readonly link?: string;
  /** The unit of the boards' lengths. Absent, it is mm. */
  readonly lengths?: 'mm' | 'mil';
}

export interface Report {
  readonly title: string;
  /** One whole document, with no script and nothing to fetch. */
  readonly html: string;
  readonly items: readonly {
    readonly name: string;
    /** Such as "Match, 5.15–5.35 GHz". */
    readonly kind: string;
    /** `corrected` is met on solved copper, `unjudged` has no spec, and `unworked` cannot be worked out. */
    readonly standing: 'met' | 'corrected' | 'unjudged' | 'missed' | 'unworked';
  }[];
  readonly specsMet: number;
  readonly specsMissed: number;
  /** Each missed spec and broken rule, and the reason for each item that cannot be worked out. */
  readonly misses: readonly string[];
}
