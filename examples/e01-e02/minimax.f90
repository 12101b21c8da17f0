! The straight line whose largest deviation from x**2 on [0, 1] is least. It is x - 1/8.
program minimax
  use nag_library, only: e02acf, e02alf, wp => nag_wp
  implicit none
  integer, parameter :: n = 21
  real(wp) :: x(n), a(2), deviation
  integer :: i, ifail

  x = [(i/20.0_wp, i=0, 20)]
  ifail = 0
  call e02alf(n, x, x**2, 1, a, deviation, ifail)
  write (*, '(a,2f8.4,a,f7.4)') 'Coefficients', a, '; deviation', deviation

  ! Older programs give the degree plus 1, and have no IFAIL.
  call e02acf(x, x**2, n, a, 2, deviation)
  write (*, '(a,2f8.4,a,f7.4)') 'Coefficients', a, '; deviation', deviation
end program minimax
