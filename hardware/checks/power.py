"""The mean current from the cell, and the dip under a transmit burst."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from .design import Circuit

CELL_MAH = 1200
USABLE = 0.85  # the module stops before the cell is empty
TARGET_DAYS = 7
CYCLES_A_SAMPLE = 20_000
CYCLE_CEILING = 7_000  # above what the firmware takes with everything active
DAY_S = 86_400

ALERTS_A_DAY = 10
SMS_A_DAY = 2 * ALERTS_A_DAY  # doctor and patient
CHECK_UPS_A_DAY = 48
PULSE_SENSOR_MA = 1.4

BURST_A = 2
BURST_S = 577e-6
CELL_OHMS = 0.15  # assumed, with its protection circuit
PATH_OHMS = 0.02 + 0.02 + 0.06 + 0.016  # plug and fuse (assumed), AO3401A, TPS22965

SHEET, ASSUMED = "data sheet", "assumed"


@dataclass
class Load:
    name: str
    milliamps: float
    duty: float
    source: str  # of the current; times come from the firmware or are assumed


def loads(cycles: int) -> list[Load]:
    busy = cycles / CYCLES_A_SAMPLE
    awake_s = SMS_A_DAY * 10 + CHECK_UPS_A_DAY * 2
    return [
        Load("PIC running", 3.0, busy, ASSUMED),
        Load("PIC idle, crystal running", 1.2, 1 - busy, ASSUMED),
        Load("Two AD8232", 2 * 0.17, 1, SHEET),
        Load("Isolator: half of both sides' maximum", 1.4, 1, SHEET),
        Load("Flash in standby", 0.06, 1, ASSUMED),
        Load("Flash writing and erasing", 30, 5 * 0.26e-3 + 30e-3 / 26, ASSUMED),
        Load("Modem's supply switch", 0.05, 1, SHEET),
        Load("Regulators, dividers, logic, leakage", 0.16, 1, ASSUMED),
        Load("LED", 1.4, 0.02 / 3, ASSUMED),
        Load("Buzzer, a minute an alert", 30, ALERTS_A_DAY * 60 * 0.1 / DAY_S, ASSUMED),
        Load("SIM800L asleep", 1.14, 1, SHEET),
        Load("SIM800L awake, 10 s an SMS and 2 s a check", 17.4, awake_s / DAY_S, SHEET),
        Load("SIM800L sending, 6 s an SMS", 238, SMS_A_DAY * 6 / DAY_S, SHEET),
    ]


def mean_milliamps(cycles: int) -> float:
    return sum(load.milliamps * load.duty for load in loads(cycles))


def days(milliamps: float) -> float:
    return CELL_MAH * USABLE / milliamps / 24


def burst_dip_volts(schematic: Circuit) -> float:
    capacitors = [ref for ref, _ in schematic.pins_on("MODEM_VBAT") if ref.startswith("C")]
    farads = sum(schematic.parts[ref].amount() for ref in capacitors)
    ohms = CELL_OHMS + PATH_OHMS
    return BURST_A * ohms * -math.expm1(-BURST_S / (ohms * farads))


def power_faults(cycles: int) -> Iterator[str]:
    if (life := days(mean_milliamps(cycles))) < TARGET_DAYS:
        yield f"the cell lasts {life:.1f} days, not {TARGET_DAYS}"


def report(schematic: Circuit, cycles: int) -> str:
    total = mean_milliamps(cycles)
    rows = [
        f"| {load.name} | {load.milliamps:g} | {load.source} | {load.duty * 100:.3g}% "
        f"| {load.milliamps * load.duty:.2f} |"
        for load in loads(cycles)
    ]
    return "\n".join([
        "| Load | mA | Source | Duty | Mean mA |",
        "|---|--:|---|--:|--:|",
        *rows,
        "",
        f"At {cycles} busy cycles a sample: {total:.2f} mA, {days(total):.1f} days; "
        f"{days(total + PULSE_SENSOR_MA):.1f} days with the pulse sensor",
        f"Dip under a {BURST_A} A burst: {burst_dip_volts(schematic):.2f} V",
    ])
