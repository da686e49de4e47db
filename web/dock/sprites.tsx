// The things on the dock. Each is drawn about its own centre, or for a worker about the feet.
import type { ComponentChildren, JSX, SVGAttributes } from 'preact';
import { clipApart, textWidth } from '#wasm';
import type { Point } from './floor-plan';

export const TRUCK = { width: 76, height: 31 };
export const CRATE = { width: 54, height: 25 };
export const TICKET = { width: 104, height: 30 };

/** A name, and where the part begins that tells it from the others. */
export interface Sign {
  name: string;
  ownStart: number;
}

type PlacedProps = Omit<SVGAttributes<SVGGElement>, 'scale'> & {
  at: Point;
  scale?: number;
  children: ComponentChildren;
};

export function Placed({ at, scale = 1, ...rest }: PlacedProps): JSX.Element {
  return <g transform={`translate(${at.x.toFixed(1)} ${at.y.toFixed(1)}) scale(${scale.toFixed(2)})`} {...rest} />;
}

function Lettering({ sign, x = 0, y, room }: { sign: Sign; x?: number; y: number; room: number }): JSX.Element {
  const size = Math.max(10, Math.min(13, room / textWidth(sign.name, 1.01)));
  return (
    <text x={x} y={y + size * 0.35} font-size={size.toFixed(1)}>
      {clipApart(sign.name, sign.ownStart, size, room)}
    </text>
  );
}

/** It faces left, which is away from the door, unless `facesRight`. */
export function Truck({ sign, facesRight = false }: { sign?: Sign; facesRight?: boolean }): JSX.Element {
  return (
    <>
      <g transform={facesRight ? 'scale(-1 1)' : undefined}>
        <path class="cab" d="M-20 11V-7h-8q-2 0-3 2l-5 7q-2 1-2 3v6z" />
        <path class="glass" d="M-23-4.5h-5l-4.5 6.5h9.5z" />
        <rect class="load" x="-19" y="-15" width="57" height="23" rx="2" />
        <path class="chassis" d="M-38 10.5h76" />
        <path class="tyres" d="M-28 11.5h0M17 11.5h0M28 11.5h0" />
        <path class="hubs" d="M-28 11.5h0M17 11.5h0M28 11.5h0" />
      </g>
      {sign && <Lettering sign={sign} x={facesRight ? -9.5 : 9.5} y={-3.5} room={53} />}
    </>
  );
}

/** A pallet, with the goods of one truck on it if there is a `sign`. */
export function Pallet({ sign }: { sign?: Sign }): JSX.Element {
  return (
    <>
      <path class="pallet" d="M-27 8h54v5h-6v-2.5h-18V13h-6v-2.5h-18V13h-6z" />
      {sign && <rect class="load" x="-26" y="-12" width="52" height="20" rx="1.5" />}
      {sign && <Lettering sign={sign} y={-2} room={49} />}
    </>
  );
}

/** An order, with a line that says how it stands. */
export function Ticket({ sign, status }: { sign: Sign; status: string }): JSX.Element {
  return (
    <>
      <rect class="load" x="-52" y="-15" width="104" height="30" rx="4" />
      <g class="heading">
        <Lettering sign={sign} y={-6.5} room={92} />
      </g>
      <text class="status" y="10.5">
        {status}
      </text>
    </>
  );
}

export function Parcel({ sign, packed }: { sign: Sign; packed: number }): JSX.Element {
  return (
    <>
      <rect class="empty" x="-31" y="-11" width="62" height="22" rx="1.5" />
      <rect class="filling" x="-31" y="-11" width={(62 * packed).toFixed(1)} height="22" />
      <rect class="edge" x="-31" y="-11" width="62" height="22" rx="1.5" />
      <Lettering sign={sign} y={0} room={58} />
    </>
  );
}

export const Carton = (): JSX.Element => <path class="carton" d="M-5-4.5h10v9h-10zM0-4.5v4" />;

export function Van({ text }: { text: string }): JSX.Element {
  return (
    <>
      <path class="load" d="M-33 10v-24q0-2 2-2h43q3 0 5 3l7 10q8 1 8 6v7z" />
      <path class="glass" d="M9-12.5h4l6.5 9.5H9z" />
      <path class="tyres" d="M-20 11.5h0M19 11.5h0" />
      <path class="hubs" d="M-20 11.5h0M19 11.5h0" />
      <text x="-12" y="1" font-size={Math.min(12, 40 / textWidth(text, 1))}>
        {text}
      </text>
    </>
  );
}

/** `swing`, from -1 to 1, moves the legs of one who walks and the arms of one who packs. It faces right. */
export function Worker({ pose, swing = 0 }: { pose: 'walks' | 'packs' | 'sits'; swing?: number }): JSX.Element {
  const stride = pose === 'walks' ? 5 * swing : 2.5;
  const sits = pose === 'sits';
  const arms = { walks: 'M0-26l5 6h5', packs: `M0-26l7 3l8 ${(3 * swing - 3).toFixed(1)}`, sits: 'M0-26l3 7l5-8' };
  return (
    <>
      {sits && <path class="stool" d="M-8-9H5M-6-9l-2 9M3-9l2 9" />}
      <path class="legs" d={sits ? 'M-1-12h10v11' : `M${stride.toFixed(1)} -1L0-15L${(-stride).toFixed(1)} -1`} />
      <g transform={sits ? 'translate(-1 3) rotate(12 0 -15)' : undefined}>
        <rect class="vest" x="-5" y="-29.5" width="10" height="16" rx="3.5" />
        <path class="band" d="M-5-19H5" />
        <circle class="face" cy="-34" r="4.5" />
        <path class="vest" d="M-5.5-35a5.5 5.5 0 0 1 11 0h2v1.2h-13z" />
        <path class="arms" d={arms[pose]} />
      </g>
    </>
  );
}
