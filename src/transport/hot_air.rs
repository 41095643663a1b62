//! Air in chemical equilibrium: Lemmon and Jacobsen's air, whose dilute gas is handed over to a
//! mixture of molecules, atoms, ions and electrons by the switch of the equation of state.
//!
//! The mixture has the form of Yos's rule, with a power of T for each kind of collision. The
//! conductivity is the total one: it includes the heat that the diffusing species carry.

use super::lemmon_jacobsen::{Air, LemmonJacobsen};
use super::part::Background;
use super::{Correlation, Transport, TransportNumber};
use crate::data::hot_air::transport::*;
use crate::math::Mask;
use crate::models::hot_air::{Chemistry, SWITCH_END, SWITCH_START, switch_weight};
use crate::models::{Eos, Point, Temperature};

pub const CITATION: &str = "Lemmon and Jacobsen (2004), Int. J. Thermophys. 25, 21; \
    above 1000 K fitted to Gupta, Lee, Thompson and Yos (1991), NASA RP-1260";

/// The plasma parameter 12π n λ³, with Debye's length λ, is this times √(T³/(ρ e)): ρ in kg/m³, and e
/// the electrons per mole of cold air.
const PLASMA_PARAMETER: f64 = 2.72e-6;
/// Keeps that finite where there are next to no electrons.
const FEWEST_ELECTRONS: f64 = 1e-30;

pub struct HotAir;

impl Correlation for HotAir {
    #[inline(always)]
    fn transport<R: TransportNumber>(&self, eos: &Eos<R>, point: &Point<R>) -> Transport<R> {
        let cold = LemmonJacobsen::<Air>::NEW.transport(eos, point);
        let is_warm = point.temperature.above(SWITCH_START);
        let Some(chemistry) = eos.model.chemistry.as_deref().filter(|_| is_warm.any()) else { return cold };
        let t = Temperature::new(point.temperature);
        let (hot, dilute) = (mixture(chemistry, eos, point, &t), LemmonJacobsen::<Air>::NEW.dilute(t.kelvin));
        let weight = switch_weight(&t, SWITCH_END).a;
        let viscosity = weight.mul_add(hot.viscosity - dilute.viscosity, cold.viscosity);
        let conductivity = weight.mul_add(hot.conductivity - dilute.conductivity, cold.conductivity);
        Transport {
            viscosity: R::select(is_warm, viscosity, cold.viscosity),
            conductivity: R::select(is_warm, conductivity, cold.conductivity),
        }
    }
}

#[inline(always)]
fn mixture<R: TransportNumber>(
    chemistry: &Chemistry,
    eos: &Eos<R>,
    point: &Point<R>,
    t: &Temperature<R>,
) -> Transport<R> {
    let reacted = chemistry.reactions.at(t, &{ point.density });
    // Moles per mole of cold air. Argon counts among the molecules, and every ion as an atom's.
    let ([n2, o2, no, n, o, argon], ions) = (reacted.amounts.neutrals, reacted.amounts.electrons);
    let (molecules, atoms) = (n2 + o2 + no + argon, n + o);
    let (neutrals, moles) = (molecules + atoms, reacted.added_moles + 1.0);
    let plasma = (t.kelvin.pow(3) / point.density.mul_add(ions, FEWEST_ELECTRONS)).sqrt();
    let screened_ions = ions * plasma.mul_add(PLASMA_PARAMETER, 1.0).ln();

    let mut laws = [t.ln - SCALE_TEMPERATURE.ln(); LAWS.len()];
    for (law, (factor, exponent)) in laws.iter_mut().zip(LAWS) {
        *law = (*law * exponent).exp() * factor;
    }
    let [mm, ma, aa, ni, ii, internal, in_molecules, in_atoms, ambipolar, en, ei] = laws;

    // Each kind's mass fraction over its collisions.
    let viscosity = molecules / (molecules * mm + atoms * ma + ions * ni)
        + atoms * 0.5 / (molecules * ma + atoms * aa + ions * ni)
        + ions * 0.5 / (neutrals * ni + screened_ions * ii);

    let r = eos.gas_constant();
    let internal_cp = point.ideal_cp + r * (reacted.frozen_cv + reacted.added_moles - moles * 2.5);
    let heavy = viscosity * (r * (neutrals + ions) * 3.75 + internal * internal_cp);
    // 1/(ρD): of dissociation while there are molecules, and then of ionisation.
    let resistance = (molecules * (molecules * in_molecules + atoms * in_atoms) + ions * moles * ambipolar)
        / (molecules + ions);
    let electrons = ions / (neutrals * en + screened_ions * ei);
    Transport { viscosity, conductivity: heavy + r * reacted.reactive_cp / resistance + electrons }
}

const LAWS: [PowerLaw; 11] = [
    MOLECULE_MOLECULE,
    MOLECULE_ATOM,
    ATOM_ATOM,
    NEUTRAL_ION,
    ION_ION,
    INTERNAL_FACTOR,
    DIFFUSION_IN_MOLECULES,
    DIFFUSION_IN_ATOMS,
    AMBIPOLAR_DIFFUSION,
    ELECTRON_NEUTRAL,
    ELECTRON_ION,
];
