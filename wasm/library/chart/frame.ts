/** Where the lane is, and which times it shows. */
export interface Frame {
  from: number;
  to: number;
  x: (time: number) => number;
  top: number;
  height: number;
  fontSize: number;
}
