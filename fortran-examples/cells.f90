! A solver's loops over its cells, on OpenMP threads that share one fluid.
! Build: gfortran -fopenmp -ffpe-trap=invalid,zero,overflow include/aireos.f90 fortran-examples/cells.f90 -laireos
program cells
  use aireos
  implicit none
  integer, parameter :: dp = kind(1d0), n = 10000, chunk = 256
  integer, parameter :: DENSITY = 1, ENERGY = 2
  type(aireos_fluid) :: air
  type(aireos_state) :: state
  real(dp) :: t(n), p(n), fields(n, 2), error
  integer :: i, last, status, failures

  if (aireos_fluid_new("reference", "air", "", air) < 0) then
    print '(a)', aireos_last_error()
    error stop
  end if
  t = [(800 - 500 * real(i, dp) / n, i = 1, n)]
  p = [(200d5 * i / n, i = 1, n)]

  ! The fast way: whole chunks of cells at once. A cell's result does not depend on its chunk.
  !$omp parallel do private(last)
  do i = 1, n, chunk
    last = min(i + chunk - 1, n)
    if (aireos_batch(air, AIREOS_T_P, t(i:last), p(i:last), [AIREOS_DENSITY, AIREOS_INTERNAL_ENERGY], &
                     fields(i:last, :)) < 0) error stop
  end do

  ! One cell at a time, back from density and energy. Cell 17 has diverged: it gets a status and a
  ! message on its own thread, and raises no floating-point exception.
  failures = 0
  error = 0
  !$omp parallel do private(state, status) reduction(+:failures) reduction(max:error)
  do i = 1, n
    if (i == 17) then
      status = aireos_state_at(air, AIREOS_T_P, -9120d0, p(i), 0, state)
    else
      status = aireos_state_at(air, AIREOS_RHO_U, fields(i, DENSITY), fields(i, ENERGY), AIREOS_WITH_TRANSPORT, state)
    end if
    if (status < 0) then
      failures = failures + 1
      print '("cell ", i0, ": ", a)', i, aireos_last_error()
    else
      error = max(error, abs(state%temperature - t(i)))
    end if
  end do

  print '("density of the last cell = ", f0.7, " kg/m3")', fields(n, DENSITY)
  print '("largest temperature error = ", es8.2, " K")', error
  print '("failed cells = ", i0)', failures
  call aireos_fluid_free(air)
end program cells
