! Data with a step: a spline overshoots them, and monotone pieces do not.
program monotone
  use nag_library, only: e01baf, e01bef, e01bff, e01bgf, e01bhf, e02bbf, wp => nag_wp
  implicit none
  integer, parameter :: n = 6
  real(wp), parameter :: x(n) = [0, 1, 2, 3, 4, 5], f(n) = [0, 0, 0, 1, 1, 1]
  real(wp) :: d(n), lamda(n + 4), c(n + 4), wrk(6*n + 16), value(1), slope(1), area
  integer :: ifail

  ifail = 0
  call e01baf(n, x, f, lamda, c, n + 4, wrk, size(wrk), ifail)
  call e02bbf(n + 4, lamda, c, 3.5_wp, value(1), ifail)
  write (*, '(a,f7.3)') 'Spline at 3.5:', value

  call e01bef(n, x, f, d, ifail)
  call e01bff(n, x, f, d, 1, [3.5_wp], value, ifail)
  write (*, '(a,f7.3)') 'Pieces at 3.5:', value
  call e01bgf(n, x, f, d, 1, [2.5_wp], value, slope, ifail)
  write (*, '(a,f7.3,a,f7.3)') 'Pieces at 2.5:', value, ', with slope', slope
  call e01bhf(n, x, f, d, 0.0_wp, 5.0_wp, area, ifail)
  write (*, '(a,f7.3)') 'Their integral:', area
end program monotone
