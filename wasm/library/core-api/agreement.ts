// The public types are written by hand, for their comments. This file stops compiling if one differs from what the
// C++ declares.
import type * as Raw from './bindings.js';
import type { ExerciseProgress, ExerciseSettings } from './experiments.js';
import type { SearchOptions } from './search.js';
import type * as Public from './types.js';

/** With each optional field as a required one, so that a field which only one of two types has is noticed. */
type Whole<Type> = Type extends object ? { [Key in keyof Type]-?: Whole<Type[Key]> } : Type;
type Agree<Left, Right> = [Left, Right, Whole<Left>, Whole<Right>] extends [Right, Left, Whole<Right>, Whole<Left>]
  ? true
  : false;
type Holds<Claim extends true> = Claim;
type Result<Call extends keyof Raw.Module> = Extract<ReturnType<Raw.Module[Call]>, { value: unknown }>['value'];

export type Agreement = [
  Holds<Agree<Raw.Solved, Omit<Public.Solved, 'algorithm'>>>,
  Holds<Agree<Raw.Bounds, Public.Bounds>>,
  Holds<Agree<Raw.Violation, Public.Violation>>,
  Holds<Agree<Result<'steps'>, Public.Step[]>>,
  Holds<Agree<Raw.SearchStatus, Public.SearchStatus>>,
  Holds<Agree<Raw.SearchOptions['focus'], NonNullable<SearchOptions['focus']>>>,
  Holds<Agree<Raw.Recipe, Required<Public.Recipe>>>,
  Holds<Agree<Raw.Trial, Omit<Public.Trial, 'recipe' | 'proved' | 'others'>>>,
  Holds<Agree<Raw.Summary, Omit<Public.Summary, 'others'>>>,
  Holds<Agree<Parameters<Raw.Module['startExercises']>[0], ExerciseSettings['kind']>>,
  Holds<Agree<Raw.ExerciseProgress['state'], ExerciseProgress['state']>>,
  Holds<Agree<Raw.HeldBack, Public.HeldBack>>,
  Holds<Agree<Raw.FinishLine, Public.FinishLine>>,
  Holds<Agree<Raw.SearchTree, Public.SearchTree>>,
];
