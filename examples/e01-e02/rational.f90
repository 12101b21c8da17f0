! Two rational approximations to tan(x), evaluated close to its pole: one from values, and one from its power series.
program rational
  use nag_library, only: e01raf, e01rbf, e02raf, e02rbf, wp => nag_wp
  implicit none
  integer, parameter :: n = 8
  real(wp), parameter :: at = 1.5_wp
  real(wp), parameter :: series(8) = [0.0_wp, 1.0_wp, 0.0_wp, 1/3.0_wp, 0.0_wp, 2/15.0_wp, 0.0_wp, 17/315.0_wp]
  real(wp) :: x(n), a(n), u(n), b(5), w(65), value
  integer :: i, ifail, iw(n), m

  write (*, '(a,f8.3)') 'Truth:      ', tan(at)

  x = [(0.17_wp*i, i=1, n)]
  ifail = 0
  call e01raf(n, x, tan(x), m, a, u, iw, ifail)
  call e01rbf(m, a, u, at, value, ifail)
  write (*, '(a,f8.3)') 'From values:', value

  ! Degree 3 over degree 4 takes 8 terms.
  call e02raf(4, 5, series, 8, a, b, w, size(w), ifail)
  call e02rbf(a, 4, b, 5, at, value, ifail)
  write (*, '(a,f8.3)') 'From series:', value
end program rational
