import type { ComponentChildren, JSX } from 'preact';
import { texts } from '../../i18n';
import { useLab } from '../../state/lab';
import { NumberField } from '../../ui/fields';

interface Size {
  trucks: number;
  orders: number;
}

export function SizeFields({
  size,
  most,
  withoutOrders,
  onChange,
}: {
  size: Size;
  most: number;
  withoutOrders?: boolean;
  onChange: (patch: Partial<Size>) => void;
}): JSX.Element {
  const t = texts.value.examples;
  return (
    <>
      <NumberField
        label={t.trucks}
        value={size.trucks}
        least={1}
        most={most}
        onChange={(trucks) => onChange({ trucks })}
      />
      {withoutOrders !== true && (
        <NumberField
          label={t.orders}
          value={size.orders}
          least={1}
          most={most}
          onChange={(orders) => onChange({ orders })}
        />
      )}
    </>
  );
}

export function ToolLayout({
  fields,
  below,
  children,
}: {
  fields: ComponentChildren;
  below?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const t = texts.value.experiment;
  const { tool } = useLab().shown.value;
  return (
    <div class="split tool">
      <div class="card stack tool-settings">
        <h2>{t.tools[tool]}</h2>
        <p class="lesson">{t.intros[tool]}</p>
        <div class="parameters pairs">{fields}</div>
        {below}
      </div>
      <div class="card stack tool-result">{children}</div>
    </div>
  );
}
