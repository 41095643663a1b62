! Calls what the module wraps, and compares each result with a plain call or a published value.
program wrappers
  use aireos
  implicit none
  integer, parameter :: dp = kind(1d0)
  type(aireos_fluid) :: air, humid, water, hot
  real(dp) :: species(13)
  type(aireos_state) :: s, again
  type(aireos_component) :: component
  type(aireos_equilibrium) :: both
  type(aireos_humidity) :: humidity
  type(aireos_process) :: process
  type(aireos_cooler) :: coolers(3)
  real(dp) :: t(6) = [300, 0, 400, 0, 20, 0], p(3) = 1d7, values(3, 2), x(3), y(3), z0, z1, fractions(3, 3), partial(3, 3)
  integer :: statuses(3), i
  character(len=40) :: padded = "  Lemmon-Mixture"

  call hold(1, aireos_fluid_new("referense", "air", "", air) == AIREOS_UNKNOWN_NAME)
  call hold(2, index(aireos_last_error(), "'reference'") > 0)
  call hold(3, aireos_fluid_new(padded, "air", " ", air) == AIREOS_OK)
  call hold(4, all([aireos_fluid_model(air) == "lemmon-mixture", aireos_model_name(1) == "reference"]))
  call hold(5, all([index(aireos_fluid_citation(air), "Lemmon") > 0, aireos_substance_name(1) == "nitrogen"]))
  call hold(6, all([aireos_property_name(AIREOS_CP) == "cp", aireos_status_text(AIREOS_OK) == "ok"]))
  call hold(7, all([len(aireos_version()) >= 5, aireos_abi_version() == AIREOS_HEADER_ABI_VERSION]))
  call hold(8, aireos_fluid_component(air, aireos_fluid_component_count(air), component) == AIREOS_OK)
  call hold(9, aireos_string(component%name) == "oxygen")

  ! A strided input, with one point that fails.
  call hold(10, aireos_batch(air, AIREOS_T_P, t(::2), p, [AIREOS_CP, AIREOS_DENSITY], values, statuses) < 0)
  call hold(11, all(statuses == [AIREOS_OK, AIREOS_OK, AIREOS_OUT_OF_RANGE]))
  call hold(12, aireos_state_at(air, AIREOS_T_P, 400d0, 1d7, 0, s) == AIREOS_OK)
  call hold(13, near(values(2, 2), s%density, 1d-11))
  call hold(14, aireos_batch(air, AIREOS_T_P, t(3:3), p(:1), AIREOS_CP, x(:1)) == AIREOS_OK)
  call hold(15, near(x(1), s%cp, 1d-11))
  call hold(16, aireos_batch(air, AIREOS_T_P, t, p, AIREOS_CP, x) == AIREOS_INVALID_ARGUMENT)

  do i = 1, 3
    call hold(17, aireos_fluid_component(air, i, component) == AIREOS_OK)
    fractions(:, i) = component%mass_fraction
  end do
  call hold(18, aireos_mixture_batch(air, AIREOS_T_P, [3d2, 4d2, 5d2], p, fractions, [AIREOS_ENTHALPY], values(:, :1), &
                                     partial) == AIREOS_OK)
  call hold(19, near(values(2, 1), s%enthalpy, 1d-10) .and. near(sum(partial(2, :) * fractions(2, :)), s%enthalpy, 1d-10))
  call hold(20, aireos_mixture_state_at(air, AIREOS_T_P, 4d2, 1d7, fractions(1, :), 0, s, x) == AIREOS_OK)
  call hold(21, near(x(3), partial(2, 3), 1d-10))

  ! Lemmon et al. (2000): air boils at 663 kPa and condenses at 565 kPa at 100 K.
  call hold(22, aireos_bubble_point_at(air, AIREOS_TEMPERATURE, 100d0, both, y) == AIREOS_OK)
  call hold(23, near(both%gas%pressure, 663d3, 1d-3) .and. y(1) > 0.85d0)
  call hold(24, aireos_dew_point_at(air, AIREOS_TEMPERATURE, 100d0, both) == AIREOS_OK)
  call hold(25, near(both%gas%pressure, 565d3, 2d-3))
  call hold(26, aireos_split_at(air, 100d0, 6d5, both, x, y) == AIREOS_OK)
  call hold(27, near(x(1) + both%vapour_mole_fraction * (y(1) - x(1)), 0.7812d0, 1d-10))
  call hold(28, aireos_split_at(air, 100d0, 6d5, both, x(:2), y) == AIREOS_INVALID_ARGUMENT)
  call hold(29, aireos_fugacity_coefficients_at(air, AIREOS_T_P, 300d0, 1d0, x) == AIREOS_OK)
  call hold(30, all(abs(x - 1) < 1d-6))

  call hold(31, aireos_fluid_new_humid("reference", "air", "", AIREOS_DEW_POINT, 280d0, 300d0, 1d5, humid) == AIREOS_OK)
  call hold(32, aireos_humidity_at(humid, 300d0, 1d5, humidity) == AIREOS_OK)
  call hold(33, near(humidity%dew_point, 280d0, 1d-9))
  call hold(34, aireos_throttle(air, AIREOS_T_P, 300d0, 2d7, 1d5, 0d0, 1d0, process) == AIREOS_OK)
  call hold(35, near(process%end%enthalpy, process%start%enthalpy, 1d-12) .and. process%end%temperature < 270)
  ! The tables of Lee and Kesler (1975).
  call hold(36, aireos_lee_kesler(0.3d0, 0.2d0, z0, z1) == AIREOS_OK)
  call hold(37, near(z0, 0.0579d0, 2d-3) .and. near(z1, -0.0161d0, 5d-3))

  ! CoolProp's HAPropsSI: a dew point, and the water that the first cooler of a compressor drains.
  call hold(39, aireos_convert_humidity(humid, AIREOS_RELATIVE_HUMIDITY, 0.5d0, 293.15d0, 101325d0, AIREOS_DEW_POINT, z0) == 0)
  call hold(40, near(z0, 282.4244d0, 1d-4))
  call aireos_fluid_free(humid)
  call hold(41, aireos_fluid_new_humid("reference", "air", "", AIREOS_RELATIVE_HUMIDITY, 0.8d0, 303.15d0, 1d5, humid) == 0)
  call hold(42, aireos_compress_with_coolers(humid, AIREOS_T_P, 303.15d0, 1d5, 27d5, AIREOS_EFFICIENCY_ISENTROPIC, 0.8d0, &
                                             3, 308.15d0, 0d0, coolers, process) == AIREOS_OK)
  call hold(43, near(coolers(1)%condensate, 0.009745d0, 1d-3))

  ! IAPWS-95, table 8: at 450 K water boils at 0.932203564 MPa, with 890.341250 and 4.81200360 kg/m3.
  call hold(44, aireos_fluid_new("reference", "water", "range=continue", water) == AIREOS_OK)
  call hold(45, aireos_state_at(water, AIREOS_T_Q, 450d0, 0d0, 0, s) == AIREOS_OK)
  call hold(46, near(s%pressure, 0.932203564d6, 1d-8) .and. near(s%density, 890.341250d0, 1d-8))
  call hold(47, aireos_batch(water, AIREOS_P_Q, [s%pressure], [1d0], AIREOS_DENSITY, x(:1)) == AIREOS_OK)
  call hold(48, near(x(1), 4.81200360d0, 1d-8))
  call hold(49, aireos_state_at(water, AIREOS_T_P, 700d0, 5d6, 0, s) == AIREOS_OK)
  call hold(50, aireos_state_at(water, AIREOS_P_U, 5d6, s%internal_energy, 0, again) == AIREOS_OK)
  call hold(51, near(again%density, s%density, 1d-9))
  call hold(52, aireos_state_at(water, AIREOS_T_S, 700d0, s%entropy, 0, again) == AIREOS_OK)
  call hold(53, near(again%density, s%density, 1d-9))
  call hold(54, aireos_state_at(water, AIREOS_T_H, 700d0, s%enthalpy, 0, again) == AIREOS_OK)
  call hold(55, near(again%density, s%density, 1d-9))
  call hold(56, aireos_state_at(water, AIREOS_T_P, 10d0, 1d5, 0, s) == AIREOS_CONTINUED)
  call hold(57, near(s%temperature, 10d0, 1d-14) .and. s%cp > 0)

  call hold(70, aireos_fluid_new("equilibrium-air", "air", "", hot) == AIREOS_OK)
  call hold(71, all([aireos_fluid_species_count(hot) == 13, aireos_fluid_species_name(hot, 4) == "N"]))
  call hold(72, aireos_species_at(hot, AIREOS_T_RHO, 8000d0, 0.1d0, species) == AIREOS_OK)
  call hold(73, near(species(4), 0.5882542d0, 1d-7)) ! CEA

  call aireos_fluid_free(hot)
  call aireos_fluid_free(water)
  call aireos_fluid_free(humid)
  call aireos_fluid_free(air)
  call aireos_fluid_free(air)
  call hold(38, aireos_state_at(air, AIREOS_T_P, 300d0, 1d5, 0, s) == AIREOS_NULL_POINTER)
  print '(a)', "all hold"

contains

  logical function near(found, expected, tolerance)
    real(dp), intent(in) :: found, expected, tolerance
    near = abs(found - expected) <= tolerance * abs(expected)
  end function

  subroutine hold(number, condition)
    integer, intent(in) :: number; logical, intent(in) :: condition
    if (.not. condition) print '("check ", i0, " fails: ", a)', number, aireos_last_error()
  end subroutine

end program wrappers
