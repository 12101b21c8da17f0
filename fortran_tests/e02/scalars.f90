! Scalars where the surface routines declare arrays, as old programs without interfaces pass them.
program scalars
  use harness
  implicit none
  real(wp) :: knots(8) = [0, 0, 0, 0, 1, 1, 1, 1], c(16), value, work(4)
  integer :: i, iwork(4), ifail = 0
  external e02cbf, e02def

  call start()
  c = [(i, i=1, 16)]
  ! 1/4 + 2t/2 + 3s/2 + 4st, at s = 1/2 and t = -1.
  call e02cbf(1, 1, 1, 1, 3d0, 0d0, 4d0, 0d0, 0d0, 1d0, value, c, 4, work, 2, ifail)
  call check(value == -2, 'E02CBF')
  call e02def(1, 8, 8, 1d0, 0d0, knots, knots, c, value, work, iwork, ifail)
  call check(value == 13, 'E02DEF')
  call finish()
end program scalars
