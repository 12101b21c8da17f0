! Fits polynomials to measurements of sin(x) whose errors are known, and chooses a degree.
program least_squares
  use nag_library, only: e02adf, e02agf, e02akf, wp => nag_wp
  implicit none
  integer, parameter :: m = 50, kplus1 = 7, lwrk = 4*m + 3*kplus1 + 4
  real(wp) :: x(m), y(m), sigma(m), a(kplus1, kplus1), s(kplus1), work1(3*m), work2(2*kplus1), wrk(lwrk), value
  integer :: degree, i, ifail, iwrk(4), np1

  x = [(3.0_wp*i/(m - 1), i=0, m - 1)]
  sigma = 0.01_wp*(1 + x)
  y = sin(x) + sigma*sqrt(2.0_wp)*sin([(real(i*i, wp), i=1, m)])

  ! A weight is 1/sigma. S then falls to about 1 once the degree is high enough.
  ifail = 0
  call e02adf(m, kplus1, kplus1, x, y, 1/sigma, work1, work2, a, s, ifail)
  write (*, '(a,i2,a,f6.2)') ('Degree', i, ': S =', s(i + 1), i=0, kplus1 - 1)

  ! The fit of each degree is a row of A, so its coefficients lie KPLUS1 apart.
  degree = 4
  call e02akf(degree + 1, x(1), x(m), a(degree + 1, 1), kplus1, 1 + degree*kplus1, 1.0_wp, value, ifail)
  write (*, '(a,f7.3,a,f7.3)') 'At x = 1:', value, '; the truth is', sin(1.0_wp)

  ! The same, but made to pass through (0, 0) exactly.
  call e02agf(m, kplus1, kplus1, x(1), x(m), x, y, 1/sigma, 1, [0.0_wp], [0.0_wp], 1, [0], a, s, np1, &
    wrk, lwrk, iwrk, 4, ifail)
  call e02akf(degree + 1, x(1), x(m), a(degree + 1, 1), kplus1, 1 + degree*kplus1, 1.0_wp, value, ifail)
  write (*, '(a,f7.3)') 'Through the origin:', value
end program least_squares
