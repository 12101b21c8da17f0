! Replaces exp(x) on [0, 2] by a Chebyshev series, and evaluates that in three ways.
program series
  use nag_library, only: e02aef, e02aff, e02akf, nagshim_cheb_eval, wp => nag_wp, x01aaf
  implicit none
  integer, parameter :: n = 10
  real(wp), parameter :: xmin = 0, xmax = 2, at = 1.5_wp
  real(wp) :: t(0:n), a(0:n), value, values(3)
  integer :: ifail, r

  t = cos([(r*x01aaf(at)/n, r=0, n)])
  ifail = 0
  call e02aff(n + 1, exp(((xmax - xmin)*t + xmax + xmin)/2), a, ifail)

  write (*, '(a,f11.7)') 'Truth:      ', exp(at)
  call e02akf(n + 1, xmin, xmax, a, 1, n + 1, at, value, ifail)
  write (*, '(a,f11.7)') 'From x:     ', value
  call e02aef(n + 1, a, ((at - xmin) - (xmax - at))/(xmax - xmin), value, ifail)
  write (*, '(a,f11.7)') 'From t:     ', value
  call nagshim_cheb_eval(n + 1, xmin, xmax, a, 1, n + 1, 3, [at, 1.0_wp, 0.0_wp], values, ifail)
  write (*, '(a,3f11.7)') 'Many points:', values
end program series
