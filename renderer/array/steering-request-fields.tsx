import type { ReactElement } from 'react';
import type { ArraySpec } from '../../core/antennas/array-spec.ts';
import { tidied } from '../../core/antennas/edit-array.ts';
import { evenChannels } from '../../core/antennas/starting-values.ts';
import {
  beamParameters,
  channelParameters,
  channelsOf,
  dacBitsParameter,
  fullScaleParameters,
  MOST_CHANNELS,
  planeParameter,
  type TableRequest,
} from '../../core/antennas/steering-table/request.ts';
import { requestOf } from '../../core/antennas/steering-table/table.ts';
import { Segments } from '../fields/buttons.tsx';
import { CheckField } from '../fields/check-field.tsx';
import { ListField } from '../fields/list-field.tsx';
import { NumberField } from '../fields/number-field.tsx';
import { ParameterFields } from '../fields/parameter-fields.tsx';
import { changeArray } from '../state/array-edits.ts';
import { TaperFields } from './inspector/taper-fields.tsx';

interface ChannelProps {
  readonly request: TableRequest;
  readonly ownHz: number;
  onChange(channels: TableRequest['channels']): void;
}

function ChannelFields({ request, ownHz, onChange }: ChannelProps): ReactElement {
  const { channels } = request;
  const listHz = channelsOf(request, ownHz);
  const even = Array.isArray(channels) ? undefined : channels;
  return (
    <>
      <Segments
        label="Channels"
        value={even ? 'even' : 'listed'}
        choices={{ listed: 'Listed channels', even: 'Evenly spaced' }}
        onChange={(form) => onChange(form === 'even' ? (even ?? evenChannels(listHz)) : listHz)}
      />
      {even ? (
        <ParameterFields parameters={channelParameters} spec={even} onChange={onChange} />
      ) : (
        <ListField
          {...channelParameters.firstHz}
          label="Channels"
          hint="Left empty, it is the array’s own frequency"
          max={Math.min(10 * ownHz, channelParameters.firstHz.max)}
          most={MOST_CHANNELS}
          values={listHz}
          onChange={(typed) => onChange(typed.length > 0 ? typed : undefined)}
        />
      )}
    </>
  );
}

/** What an array's steering table is to hold. */
export function SteeringRequestFields({ array }: { array: ArraySpec }): ReactElement {
  const request = requestOf(array);
  const { plane, fullScale = {}, undoesCoupling } = request;
  const set = (changes: Partial<TableRequest>): void =>
    changeArray('Change the steering table', array, { table: tidied({ ...request, ...changes }) });
  return (
    <>
      <ParameterFields parameters={beamParameters} spec={request} onChange={set} />
      <CheckField
        label="In the x–y plane"
        hint="The angles are then from +y toward +x, and otherwise from +z toward φ"
        value={plane === 'azimuth'}
        onChange={(isLevel) => set({ plane: isLevel ? 'azimuth' : 'elevation' })}
      />
      {plane === 'elevation' && (
        <NumberField {...planeParameter} value={request.phiDeg} onChange={(phiDeg) => set({ phiDeg })} />
      )}
      <ChannelFields request={request} ownHz={array.frequencyHz} onChange={(channels) => set({ channels })} />
      <NumberField
        {...dacBitsParameter}
        hint="For each control that has no steps of its own"
        value={request.dacBits}
        onChange={(dacBits) => set({ dacBits })}
      />
      <ParameterFields
        parameters={fullScaleParameters}
        spec={fullScale}
        empty="its range"
        onChange={(scales) => set({ fullScale: Object.keys(scales).length > 0 ? scales : undefined })}
      />
      <TaperFields taper={request.taper} onChange={(taper) => set({ taper })} />
      {(array.coupling ?? undoesCoupling) && (
        <CheckField
          label="Undo the coupling"
          hint="The radiating currents get the weights, and not the waves that are sent"
          value={undoesCoupling ?? false}
          onChange={(isUndone) => set({ undoesCoupling: isUndone || undefined })}
        />
      )}
    </>
  );
}
