"""The correlations that have a form of their own. Each function gives a dilute or an excess part in SI units.

The constants are those with which CoolProp 8.1 evaluates them; heavy water's are those of the IAPWS releases.
"""

import itertools
import math
from collections.abc import Callable

import CoolProp.CoolProp as coolprop
from coolprop_data import Json
from formula import DILUTE_VISCOSITY, IDEAL_CP, Formula, exp, larger, lift, ln, sin, switch
from transport_forms import AVOGADRO, Symbols, collision_integral, polynomial, series, total

Part = Callable[[Symbols], Formula]


def friend_dilute(reduced: Formula) -> Formula:
    """Methane and ethane (Friend, Ely and Ingham 1989 and 1991), but for a factor."""
    c = [-3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.615921140, 8.9488430959]
    c += [-1.8739245042, 0.20966101390, -9.6570437074e-3]
    return series(c, (reduced, [k / 3 - 0.5 for k in range(9)]))


def friend_excess(g: list[float], tau: Formula, delta: Formula) -> Formula:
    numerator = series(g[:9], (delta, [1, 1, 2, 2, 2, 3, 3, 4, 4]), (tau, [0, 1, 0, 1, 1.5, 0, 2, 0, 1]))
    return numerator / (1 + delta * (g[9] + g[10] * tau))


def ethane_viscosity(of: Symbols) -> Formula:
    g = [0.47177003, -0.23950311, 0.39808301, -0.27343335, 0.35192260, -0.21101308, -0.00478579, 0.07378129]
    return 15.977e-6 * friend_excess(
        [*g, -0.030435255, -0.30435286, 0.001215675], 305.33 / of.T, of.molar / 6870
    )


def ethane_dilute_conductivity(of: Symbols) -> Formula:
    internal = (IDEAL_CP - 1) * (305.33 / of.T / of.tau) ** 2 - 1.5
    return 276.505 * DILUTE_VISCOSITY * (3.75 + (1.7104147 - 0.6936482 * 245 / of.T) * internal)


def methane_friend_viscosity(of: Symbols) -> Formula:
    """Friend's critical enhancement was fitted with his own viscosity."""
    g = [0.41250137, -0.14390912, 0.10366993, 0.40287464, -0.24903524, -0.12953131, 0.06575776, 0.02566628]
    excess = friend_excess([*g, -0.03716526, -0.38798341, 0.03533815], 190.55 / of.T, of.molar / 10139)
    return 10.5e-6 * friend_dilute(of.T / 174) + 12.149e-6 * excess


def methane_dilute_conductivity(of: Symbols) -> Formula:
    internal = (1.45885 - 0.4377162 * 174 / of.T) * (IDEAL_CP - 2.5)
    return 0.51828e-3 * 10.5 * friend_dilute(of.T / 174) * (3.75 + internal)


def methane_conductivity(of: Symbols) -> Formula:
    """A gas's last term is over the saturated gas's density. Inside the dome, its own density keeps it finite."""
    tau, delta, line = 190.55 / of.T, of.molar / 10139, of.data["ANCILLARIES"]["rhoV"]
    j = [2.4149207, 0.55166331, -0.52837734, 0.073809553, 0.24465507, -0.047613626]
    critical = coolprop.PropsSI("rhomolar_critical", "Methane")
    exponent = series(line["n"], (1 - of.T / line["T_r"], line["t"])) * (line["T_r"] / of.T)
    saturated = switch(line["T_r"] - 1e-9, exp(exponent) * (line["reducing_value"] / critical), 1)
    saturated = larger(saturated, -larger(-0.99 * delta, -1))
    return 6.29638e-3 * series(j, (delta, [1, 3, 4, 4, 5, 5]), (tau, [0, 0, 0, 1, 0, 1])) + (
        6.29638e-3 * 1.5554612 * delta**2 / saturated
    )


def hydrogen_viscosity(of: Symbols) -> Formula:
    t, rho = of.T / 33.145, 0.011 * of.mass
    exponent = 4.56334068e-2 * t + 2.32797868e-1 / t + 3.63576595e-1 * rho**6
    return 6.43449673e-6 * rho**2 * exp(exponent + 9.58326120e-1 * rho**2 / (1.27941189e-1 + t))


def helium_series(coefficients: list[float], t: Formula | float) -> Formula:
    return coefficients[0] / ln(t) + polynomial(coefficients[1:], ln(t))


def helium_cold_viscosity(t: Formula | float) -> Formula:
    return 1e-7 * exp(helium_series([-0.135311743, 1.00347841, 1.20654649, -0.149564551, 0.012520841], t))


def helium_dilute_viscosity(of: Symbols) -> Formula:
    warm = 196e-7 * of.T**0.71938 * exp(12.451 / of.T - 295.67 / of.T**2 - 4.1249)
    return switch(100, helium_cold_viscosity(of.T), warm)


def helium_viscosity(of: Symbols) -> Formula:
    rows = [
        [-47.5295259, 87.6799309, -42.0741589, 8.33128289, -0.589252385],
        [547.309267, -904.870586, 431.404928, -81.4504854, 5.37008433],
        [-1684.39324, 3331.08630, -1632.19172, 308.804413, -20.2936367],
    ]

    def at(t: Formula | float) -> Formula:
        exponent = total(helium_series(row, t) * (of.mass / 1000) ** k for k, row in enumerate(rows, 1))
        return helium_cold_viscosity(t) * (exp(exponent) - 1)

    return switch(300, at(of.T), at(300))


def helium_dilute_conductivity(of: Symbols) -> Formula:
    exponent = polynomial([0, 3.739232544, -26.20316969, 59.82252246, -49.26397634], 1 / of.T)
    return 2.7870034e-3 * of.T**0.7034007057 * exp(exponent)


def helium_conductivity(of: Symbols) -> Formula:
    root, rho = of.T ** (1 / 3), of.mass
    linear = polynomial([1.862970530e-4, -1.427549651e-4, 3.290833592e-5, -7.275964435e-7], root)
    cubic = polynomial([-5.213335363e-8, 4.492659933e-8, -5.924416513e-9], root)
    logarithmic = polynomial([7.087321137e-6, -6.013335678e-6, 8.067145814e-7], root) + 3.995125013e-7 / of.T
    return linear * rho + cubic * rho**3 + logarithmic * rho**2 * ln(rho / 68)


def hard_spheres(temperature: float, density: float, shape: Callable[[Formula, Formula], Formula]) -> Part:
    """Many newer correlations are rho^(2/3) sqrt(T) uPa s times a function of both, reduced by K and kg/m3."""

    def part(of: Symbols) -> Formula:
        t, rho = of.T / temperature, of.mass / density
        return 1e-6 * rho ** (2 / 3) * t**0.5 * shape(t, rho)

    return part


def hexane(t: Formula, rho: Formula) -> Formula:
    denominator = 10.60751253 + 8.628373915 * t - 6.61346441 * rho + rho**2 - 2.212724566 * rho * t
    return (
        2.53402335 / t
        - 9.724061002 / (0.469437316 + t + 158.5571631 * rho**2)
        + 72.42916856 * (1 + rho) / denominator
    )


def heptane(t: Formula, rho: Formula) -> Formula:
    denominator = 9.73449 + 9.519 * t - 6.34076 * rho + rho**2 - 2.51909 * rho * t
    return polynomial([0, 22.15, -15.0087, 3.71791], rho) + 77.72818 * rho / denominator


def benzene(t: Formula, rho: Formula) -> Formula:
    last = (-134.133 * rho - 352.473 * rho**2) / (6.60989 + 88.4174 * rho**2)
    return -9.98945 * rho**2 + 86.0626 * rho / (2.74872 + 1.1113 * t - rho) + last


def toluene(t: Formula, rho: Formula) -> Formula:
    pole = -135.904211 * rho**3 / (rho**2 - 7.9962719 - 11.014795 * t)
    return (19.919216 * rho - 2.6557905 * rho**4) / t + pole - 10.113817 * rho


def xylene(
    factor: float, critical: tuple[float, float], rows: list[tuple[float, float, float]]
) -> list[Part]:
    """The rows are n, t and d of the function that multiplies rho^(2/3) sqrt(T)."""

    def excess(of: Symbols) -> Formula:
        t, rho = of.T / critical[0], of.molar / critical[1]
        initial = polynomial([13.2814, -10862.4, 1664060], 1 / of.T) * of.molar / 1000
        return 1e-6 * (initial + total(n * t ** (k + 0.5) * rho ** (d + 2 / 3) for n, k, d in rows))

    return [lambda of: factor * of.T**0.5 * exp(polynomial([1.4933, -473.2, 57033], 1 / of.T)), excess]


def methanol_dilute_viscosity(of: Symbols) -> Formula:
    t, dipole = of.T / 577.87, 0.4575
    polar = 0.10225 * t**-0.97346 + 0.10657 * exp(-0.34528 * t) - 0.44557 * exp(-2.58055 * t)
    omega = collision_integral(t) * (1 + dipole**2 / (1 + 0.95976e-3 * dipole**6) * polar)
    return 2.66957e-26 / 0.3408e-9**2 * (32.04216 * of.T) ** 0.5 / omega


def methanol_viscosity(of: Symbols) -> Formula:
    t, rho, packed = of.T / 577.87, of.mass / 273, AVOGADRO * 0.3408e-9**3 * of.molar
    b = [
        -19.572881,
        219.73999,
        -1015.3226,
        2471.01251,
        -3375.1717,
        2491.6597,
        -787.26086,
        14.085455,
        -0.34664158,
    ]
    gas = series(b, (t, [0, -0.25, -0.5, -0.75, -1, -1.25, -1.5, -2.5, -5.5])) * packed
    gas += 1.86222085e-3 * t**3 * packed**2 * exp(9.990338 * t**-0.5)
    d = [-1.181909, 0.5031030, -0.6268461, 0.5169312, -0.2351349, 5.3980235e-2, -4.9069617e-3]
    e = [0, 4.018368, -4.239180, 2.245110, -0.5750698, 2.3021026e-2, 2.5696775e-2, -6.8372749e-3]
    diameter = polynomial(d, 512.6 / of.T) + polynomial([*e, 7.2707189e-4, -2.9255711e-5], rho)
    zeta = (
        Formula("Polynomial", (diameter, (0.0, 0.0, 0.0, math.pi / 6 * AVOGADRO * 0.7193422e-9**3)))
        * of.molar
    )
    # Enskog's 1/g + 3.2 zeta + 12.176 g zeta^2 - 1, with g = (1 - zeta/2)/(1 - zeta)^3, as one fraction.
    cube, half = [1.0, -3.0, 3.0, -1.0], [1, -0.5]
    numerator = total(
        polynomial(product(*factors), zeta)
        for factors in ([cube, cube], [[-1, 3.2], half, cube], [[0, 0, 12.176], half, half])
    )
    dense = numerator / polynomial(product(half, cube), zeta)
    return DILUTE_VISCOSITY * (gas / (1 + exp(5 * rho - 5)) + dense / (1 + exp(5 - 5 * rho)))


def product(*polynomials: list[float]) -> list[float]:
    result = [0.0] * (sum(map(len, polynomials)) - len(polynomials) + 1)
    for picks in itertools.product(*map(enumerate, polynomials)):
        result[sum(k for k, _ in picks)] += math.prod(c for _, c in picks)
    return result


def chung(of: Symbols, model: Json) -> list[Formula]:
    """The viscosity of Chung et al. (1988), with the sine of the collision integral, for a fluid without a dipole."""
    rows = [
        (6.32402, 50.4119),
        (0.12102e-2, -0.11536e-2),
        (5.28346, 254.209),
        (6.62263, 38.0957),
        (19.7454, 7.63034),
    ]
    rows += [
        (-1.89992, -12.5367),
        (24.2745, 3.44945),
        (0.79716, 1.11764),
        (-0.23816, 0.067695),
        (0.068629, 0.34793),
    ]
    polar = [
        -51.6801,
        -0.62571e-2,
        -168.481,
        -8.46414,
        -14.3544,
        4.98529,
        -11.2913,
        0.012348,
        -0.8163,
        0.59256,
    ]
    critical, volume, omega = model["T_critical"], 1e6 / model["rhomolar_critical"], model["acentric"]
    polarity = (131.3 * model["dipole_moment_D"] / (volume * critical) ** 0.5) ** 4
    a = [
        first + second * omega + third * polarity for (first, second), third in zip(rows, polar, strict=True)
    ]
    t, y = 1.2593 * of.T / critical, of.molar / model["rhomolar_critical"] / 6
    scale = (1e3 * model["molar_mass"] * critical) ** 0.5 / volume ** (2 / 3)
    wavy = collision_integral(t) - 6.435e-4 * t**0.14874 * sin(18.0323 * t**-0.7683 - 7.27371)
    dilute = 4.0785e-6 * scale * (1 - 0.2756 * omega + 0.059035 * polarity) * (of.T / critical) ** 0.5 / wavy
    # Below this y the first fraction would cancel, and it has reached its limit.
    held = larger(y, 1e-9)
    contact = (
        a[0] * (1 - exp(-a[3] * held)) / held + (a[1] * exp(a[4] * y) + a[2]) * (1 - y / 2) / (1 - y) ** 3
    )
    contact /= a[0] * a[3] + a[1] + a[2]
    collisional = 3.6344e-6 * scale * a[6] * y**2 * contact * exp(polynomial(a[7:], 1 / t))
    return [dilute, DILUTE_VISCOSITY * (1 / contact + a[5] * y - 1) + collisional]


def shan(dilute: Part, unit: float, constants: list[float]) -> list[Part]:
    """R23 (Shan, Penoncello and Jacobsen 2000): a blend of the gas and a rate theory of the liquid, and a peak."""
    exponent, factor, energy, densest, peak = constants

    def excess(of: Symbols) -> Formula:
        share = of.molar / (1000 * densest)
        liquid = (
            factor * densest * of.T**0.5 / (1 - share) * exp(share * energy / 8.31451 / of.T / (1 - share))
        )
        offsets = [of.molar / 1000 - 7.5114, (of.T - 299.2793)]
        critical = math.prod((2 / (exp(offset) + exp(-offset)) for offset in offsets), start=lift(peak))
        return dilute(of) * ((1 - share) ** exponent - 1) + unit * share**exponent * liquid + unit * critical

    return [dilute, excess]


def r23_dilute_viscosity(of: Symbols) -> Formula:
    ln_omega = polynomial([0.4425728, -0.5138403, 0.1547566, -0.02821844, 0.001578286], ln(of.T / 243.91))
    return 1.25e-6 * 0.021357 / 0.4278**2 * (70.014 * of.T) ** 0.5 * exp(-ln_omega)


def r123_peak(of: Symbols) -> Formula:
    return 0.486742e-2 * exp(-100 * (of.tau - 1) ** 4 - 7.08535 * (of.delta - 1) ** 2)


def heavy_water(unit: float, ratio: list[list[float]], rows: list[list[float]]) -> list[Part]:
    """sqrt(T) times a ratio of polynomials, times exp(rho sum of c_ij (1/T - 1)^i (rho - 1)^j)."""

    def dilute(of: Symbols) -> Formula:
        t = of.T / 643.847
        return unit * t**0.5 * polynomial(ratio[0], t) / polynomial(ratio[1], t)

    def excess(of: Symbols) -> Formula:
        rho = of.mass / 356
        exponent = total((643.847 / of.T - 1) ** i * polynomial(row, rho - 1) for i, row in enumerate(rows))
        return dilute(of) * (exp(rho * exponent) - 1)

    return [dilute, excess]


DILUTE_VISCOSITIES: dict[str, Part] = {
    "Ethane": lambda of: 12.0085e-6 * friend_dilute(of.T / 245),
    "Cyclohexane": lambda of: 0.19592e-6 * of.T**0.5 * exp(polynomial([1.5093, -364.87, 39537], 1 / of.T)),
}
DENSE_VISCOSITIES: dict[str, Part] = {
    "Hydrogen": hydrogen_viscosity,
    "Ethane": ethane_viscosity,
    "n-Hexane": hard_spheres(507.82, 233.182, hexane),
    "n-Heptane": hard_spheres(540.13, 232, heptane),
    "Benzene": hard_spheres(562.02, 304.792, benzene),
    "Toluene": hard_spheres(591.75, 291.987, toluene),
}
# fmt: off
VISCOSITIES: dict[str, list[Part]] = {
    "Helium": [helium_dilute_viscosity, helium_viscosity],
    "Methanol": [methanol_dilute_viscosity, methanol_viscosity],
    "R23": shan(r23_dilute_viscosity, 1e-6, [1.3163, 0.1832, 771.23, 32.174, 3.967]),
    "o-Xylene": xylene(0.22225e-6, (630.259, 2684.5), [
        (-2.05581e-3, 0, 10.3), (2.65651e-3, -0.8, 10.3), (2.38762, 0, 3.3), (1.77616e-12, -4.4, 25),
        (10.4497, 0, 1.7), (-18.2446, 1, 0.7), (15.9587, 0, 0.4),
    ]),
    "m-Xylene": xylene(0.22115e-6, (616.89, 2665), [
        (-0.26895, 0, 6.8), (0.320971, -0.3, 6.8), (-0.0290018, 0, 3.3), (1.72866e-10, -3.2, 22),
        (14.7728, 0, 1.6), (-18.9852, 1, 0.6), (17.1128, 0, 0.4),
    ]),
    "p-Xylene": xylene(0.22005e-6, (616.168, 2693.92), [
        (122.919, -0.5, 1.5), (-282.329, -0.5, 2), (279.348, -0.5, 3), (-146.776, -0.5, 4), (28.361, -0.5, 5),
        (-0.004585, -0.5, 11), (15.337, -1, 1.5), (-0.0004382, -1, 11), (0.00002307, -1, 15),
    ]),
    "HeavyWater-IAPWS-2020": heavy_water(
        1e-6,
        [[0.889754, 61.22217, -44.8866, 111.5812, 3.547412], [0.79637, 2.38127, -0.33463, 2.669, 0.000211366]],
        [
            [0.510953, 0.275847, -0.228148, 0.0661035, -0.00481265],
            [0, 0.762957, -0.321497, 0.0449393],
            [-0.558947, 0, 0, 1.46667, -1.54571, 0.55308, -0.0650201],
            [-2.71882, 1.76034, 0, 0, -0.0570938],
            [0.48099, 0.0819086],
            [2.40451, 0, -2.3025, 0.938984, -0.0753783],
            [-1.82432, 1.41775, 0, -0.108354],
        ],
    ),
}
CONDUCTIVITIES: dict[str, list[Part]] = {
    "Helium": [helium_dilute_conductivity, helium_conductivity],
    "Methane": [methane_dilute_conductivity, methane_conductivity],
    "R23": shan(lambda of: 0.05366e-3 * of.T - 2.537e-3, 1e-3, [0.94215, 0.14914, 2508.58, 68.345, 25]),
    "HeavyWater-IAPWS-2021": heavy_water(
        1e-3,
        [[1, 3.3620798, -1.0191198, 2.8518117], [0.10779213, -0.034637234, 0.036603464, 0.0091018912]],
        [
            [1.50933576, -0.65831078, 0.111174263, 0.140185152, -0.0656227722, 0.00785155213],
            [2.8414715, -2.9826577, 1.34357932, -0.599233641, 0.28116337, -0.0533292833],
            [4.86095723, -6.19784468, 2.20941867, 0.224691518, -0.322191265, 0.0596204654],
            [2.06156007, -3.48612456, 1.47962309, 0.625101458, -0.56123225, 0.0974446139],
            [-2.06105687, 0.416240028, 2.92524513, -2.81703583, 1.00551476, -0.127884416],
        ],
    ),
}
# fmt: on
