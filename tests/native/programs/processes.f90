! The calls that take only numbers, as a program of the first release makes them. Expected values
! are the closed forms for a perfect gas with cp/cv = 1.4, unless a source is named.
program processes
  use aireos
  implicit none
  integer, parameter :: dp = kind(1d0), TP = AIREOS_T_P, ISENTROPIC = AIREOS_EFFICIENCY_ISENTROPIC, MACH = AIREOS_SPEED_MACH
  real(dp), parameter :: R = 8.31446261815324d0 / 0.028d0, RISE = 2**(2 / 7d0)
  type(aireos_fluid) :: gas, nitrogen
  type(aireos_info) :: info
  type(aireos_process) :: p
  type(aireos_efficiency) :: efficiency
  type(aireos_equilibrium) :: both
  real(dp) :: x, y, third

  call succeed(aireos_fluid_new("ideal", "custom", "molar_mass=0.028 cp=1039.307827269155", gas))
  call succeed(aireos_fluid_info(gas, info))
  call expect("gas constant", info%gas_constant, R)
  call succeed(aireos_property_at(out=x, property=AIREOS_DENSITY, y=1d5, x=300d0, pair=TP, fluid=gas))
  call expect("density", x, 1d5 / (R * 300))
  call succeed(aireos_closed_path(gas, TP, 300d0, 1d5, AIREOS_PATH_POLYTROPIC, 1.25d0, AIREOS_PRESSURE, 32d5, 1d0, p))
  call expect("polytrope", p%end%temperature, 600d0)
  call succeed(aireos_compress(gas, TP, 300d0, 1d5, 2d5, ISENTROPIC, 0.8d0, p))
  call expect("compressor", p%end%temperature, 300 * (1 + (RISE - 1) / 0.8d0))
  call succeed(aireos_efficiencies(gas, TP, 300d0, 1d5, p%end%temperature, 2d5, efficiency))
  call expect("efficiency", efficiency%isentropic, 0.8d0)
  call succeed(aireos_expand(gas, TP, 300d0, 2d5, 1d5, ISENTROPIC, 0.8d0, p))
  call expect("turbine", p%end%temperature, 300 * (1 - 0.8d0 * (1 - 1 / RISE)))
  call succeed(aireos_compress_in_stages(gas, TP, 300d0, 1d5, 4d5, ISENTROPIC, 0.8d0, 2, 300d0, 0d0, p))
  call expect("stages", abs(p%work), 2 * 3.5d0 * R * 300 * (RISE - 1) / 0.8d0)
  call succeed(aireos_static_to_total(gas, TP, 300d0, 1d5, MACH, 2d0, p))
  call expect("total", p%end%temperature, 540d0)
  call succeed(aireos_total_to_static(gas, TP, 540d0, 1d5, MACH, 2d0, p))
  call expect("static", p%end%temperature, 300d0)
  call succeed(aireos_normal_shock(gas, TP, 300d0, 1d5, MACH, 2d0, p))
  call expect("shock", p%end%pressure, 4.5d5)
  call succeed(aireos_nozzle(gas, TP, 300d0, 1d6, 1d5, p))
  call expect("throat", p%end%temperature, 250d0)

  ! Span et al. (2000): nitrogen boils at 77.355 K under 101325 Pa, with 806.08 kg/m3.
  call succeed(aireos_fluid_new("reference", "N2", "", nitrogen))
  call succeed(aireos_saturation_at(nitrogen, AIREOS_PRESSURE, 101325d0, both))
  call expect("boiling point", both%gas%temperature, 77.355d0, 1d-5)
  call succeed(aireos_rackett_volume(nitrogen, 77.355d0, x))
  call expect("Rackett's volume", x, 1 / 806.08d0, 2d-2)
  call succeed(aireos_scaled_liquid_volume(nitrogen, 77.355d0, 2d5, 1 / 806.08d0, 90d0, 1d6, x))
  call succeed(aireos_property_at(nitrogen, TP, 90d0, 1d6, AIREOS_DENSITY, y))
  call expect("scaled volume", x, 1 / y, 2d-2)
  ! Z = 1 + B rho in a thin gas.
  call succeed(aireos_property_at(nitrogen, AIREOS_T_RHO, 200d0, 1d-3, AIREOS_COMPRESSIBILITY_FACTOR, y))
  y = (y - 1) / 1d-3
  call succeed(aireos_virial_coefficients(nitrogen, 200d0, x, third))
  call expect("second virial coefficient", x, y, 1d-4)

  call aireos_fluid_free(gas)
  call aireos_fluid_free(nitrogen)
  print '(a)', "all hold"

contains

  subroutine succeed(status)
    integer, intent(in) :: status
    if (status < 0) print '(a)', aireos_last_error()
  end subroutine

  subroutine expect(name, found, expected, tolerance)
    character(len=*), intent(in) :: name; real(dp), intent(in) :: found, expected; real(dp), intent(in), optional :: tolerance
    real(dp) :: allowed
    allowed = 1d-8
    if (present(tolerance)) allowed = tolerance
    if (abs(found - expected) > allowed * abs(expected)) print *, name, " is ", found, ", not ", expected
  end subroutine

end program processes
