"""scikit-rf's side of `npm run bench`. Each job prepares what a user would keep, and returns the work to be timed."""
import json
import sys
import time

import numpy as np

if np.__version__.startswith("1."):  # Debian's scikit-rf still uses these names.
    np.complex, np.float, np.int, np.bool = complex, float, int, bool
import skrf
from skrf.circuit import Circuit
from skrf.media import DefinedGammaZ0, MLine

IS_OLD = skrf.__version__.startswith("0.")
case = json.load(sys.stdin)
frequency = skrf.Frequency.from_f(case["frequencyHz"], unit="hz") if "frequencyHz" in case else None


def network(values, name=None):
    s = np.array(values).view(complex).reshape(len(frequency), -1)
    ports = round(s.shape[1] ** 0.5)
    return skrf.Network(frequency=frequency, s=s.reshape(-1, ports, ports), z0=50, name=name)


def prepared(rung):
    return dict(
        rung,
        gamma=np.array(rung["alpha"]) + 1j * np.array(rung["beta"]),
        ohm=np.array(rung["z0Ohm"]),
        junction=rung.get("junction") and network(rung["junction"]),
        end=rung.get("end") and network(rung["end"]),
    )


def section(rung, strip):
    if rung["end"]:
        return skrf.network.connect(rung["junction"], 2, strip ** rung["end"], 0)
    return rung["junction"] ** strip if rung["junction"] else strip


def ladder():
    """Junctions, launches and the device come ready made, since scikit-rf has no models of them."""
    rungs = [prepared(rung) for rung in case["rungs"]]
    device, launches = network(case["device"]), [network(values) for values in case["launches"]]
    half = len(rungs) // 2
    ports, embedded = ({"z0": 50}, {"embed": True}) if IS_OLD else ({"z0_port": 50}, {})

    def inward(sections):
        return skrf.network.cascade_list(sections[:half] + launches[:1]).flipped()

    def board(ahead, sections):
        return skrf.network.cascade_list([ahead, device, *sections[half:], launches[1]])

    def by_figures(rung):
        medium = DefinedGammaZ0(frequency, gamma=rung["gamma"], **ports)
        return section(rung, medium.line(rung["lengthM"], "m", z0=rung["ohm"], **embedded))

    def by_model(rung):
        model = MLine(frequency, w=rung["widthM"], diel="frequencyinvariant", **case["laminate"], **ports)
        return section(rung, model.line(rung["lengthM"], "m", z0=model.Z0 if IS_OLD else None, **embedded))

    if "edited" not in case:

        def afresh():
            sections = [by_model(rung) for rung in rungs]
            return board(inward(sections), sections)

        return afresh
    kept, at = [by_figures(rung) for rung in rungs], case["edited"]
    ahead = inward(kept)
    return lambda: board(ahead, [*kept[:at], by_figures(rungs[at]), *kept[at + 1 :]])


def circuit():
    parts = [network(values, f"n{index}") for index, values in enumerate(case["networks"])]
    end = lambda terminal: (parts[terminal["network"]], terminal["port"])
    joints = [[(Circuit.Port(frequency, f"port{k}"), 0), end(port)] for k, port in enumerate(case["ports"])]
    joints += [[end(a), end(b)] for a, b in case["links"]]
    return lambda: Circuit(joints).network


def read():
    return lambda: skrf.Network(case["path"])


work = {"ladder": ladder, "circuit": circuit, "read": read}[case["job"]]()
times = []
while 1e3 * sum(times) < case["forMs"]:
    start = time.thread_time()
    result = work()
    times.append(time.thread_time() - start)
print(json.dumps({"version": skrf.__version__, "ms": 1e3 * min(times), "s": result.s.ravel().view(float).tolist()}))
