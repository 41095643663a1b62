! Build: gfortran include/aireos.f90 fortran-examples/first.f90 -laireos
program first
  use aireos
  implicit none
  type(aireos_fluid) :: air
  type(aireos_state) :: s

  if (aireos_fluid_new("reference", "air", "", air) < 0) error stop
  if (aireos_state_at(air, AIREOS_T_P, 300d0, 200d5, 0, s) < 0) error stop
  print '(f0.3, " kg/m3, sound at ", f0.2, " m/s")', s%density, s%sound_speed
  call aireos_fluid_free(air)
end program first
