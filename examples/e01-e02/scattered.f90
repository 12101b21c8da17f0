! Heights at scattered sites: three interpolants, compared at one point.
program scattered
  use nag_library, only: e01eaf, e01ebf, e01saf, e01sbf, e01sgf, e01shf, nag_wp
  implicit none
  integer, parameter :: m = 200, liq = 2*m + 1, lrq = 6*m + 5
  real(nag_wp), parameter :: x0 = 0.4_nag_wp, y0 = 0.7_nag_wp
  real(nag_wp) :: x(m), y(m), f(m), grads(2, m), rq(lrq), value(1), dfdx(1), dfdy(1)
  integer :: i, ifail, iq(liq), triang(7*m)

  x = [(mod(i*0.7548776662_nag_wp, 1.0_nag_wp), i=1, m)]
  y = [(mod(i*0.5698402910_nag_wp, 1.0_nag_wp), i=1, m)]
  f = sin(3*x)*exp(y)
  write (*, '(a,3f8.3)') 'Truth:  ', sin(3*x0)*exp(y0), 3*cos(3*x0)*exp(y0), sin(3*x0)*exp(y0)

  ifail = 0
  call e01eaf(m, x, y, triang, ifail)
  call e01ebf(1, m, x, y, f, triang, [x0], [y0], value, ifail)
  write (*, '(a,f8.3)') 'Linear: ', value

  call e01saf(m, x, y, f, triang, grads, ifail)
  call e01sbf(m, x, y, f, triang, grads, x0, y0, value(1), ifail)
  write (*, '(a,f8.3)') 'Smooth: ', value

  ! The two zeros take the default numbers of neighbours.
  call e01sgf(m, x, y, f, 0, 0, iq, liq, rq, lrq, ifail)
  call e01shf(m, x, y, f, iq, liq, rq, lrq, 1, [x0], [y0], value, dfdx, dfdy, ifail)
  write (*, '(a,3f8.3)') 'Shepard:', value, dfdx, dfdy
end program scattered
