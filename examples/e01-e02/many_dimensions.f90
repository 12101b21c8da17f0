! Shepard's method in 3 to 6 dimensions. It reproduces a quadratic, here the sum of the squares of the coordinates.
program many_dimensions
  use nag_library, only: e01tgf, e01thf, e01tkf, e01tlf, e01tmf, e01tnf, e01zmf, e01znf, wp => nag_wp
  implicit none
  integer, parameter :: m = 200, liq = 2*m + 1, lrq = 28*m + 13
  real(wp), parameter :: at(6, 1) = 0.5_wp
  real(wp) :: x(6, m), f(m), rq(lrq), q(1), qx(1), qy(1), qz(1), gradient(6, 1)
  integer :: i, ifail, iq(liq)

  do i = 1, m
    x(:, i) = mod(i*i*sqrt([2.0_wp, 3.0_wp, 5.0_wp, 7.0_wp, 11.0_wp, 13.0_wp]), 1.0_wp)
  end do

  ! In three dimensions, each coordinate has its own array. The zeros take the default numbers of neighbours.
  ifail = 0
  f = sum(x(:3, :)**2, 1)
  call e01tgf(m, x(1, :), x(2, :), x(3, :), f, 0, 0, iq, liq, rq, lrq, ifail)
  call e01thf(m, x(1, :), x(2, :), x(3, :), f, iq, liq, rq, lrq, 1, at(1, :), at(2, :), at(3, :), q, qx, qy, qz, ifail)
  write (*, '(a,2f7.3)') 'Value and first slope in 3:', q, qx

  ! In more, each node is a column of one array.
  f = sum(x(:4, :)**2, 1)
  call e01tkf(m, x(:4, :), f, 0, 0, iq, rq, ifail)
  call e01tlf(m, x(:4, :), f, iq, rq, 1, at, q, gradient, ifail)
  write (*, '(a,2f7.3)') 'Value and first slope in 4:', q, gradient(1, 1)

  f = sum(x(:5, :)**2, 1)
  call e01tmf(m, x(:5, :), f, 0, 0, iq, rq, ifail)
  call e01tnf(m, x(:5, :), f, iq, rq, 1, at, q, gradient, ifail)
  write (*, '(a,2f7.3)') 'Value and first slope in 5:', q, gradient(1, 1)

  f = sum(x**2, 1)
  call e01zmf(6, m, x, f, 0, 0, iq, rq, ifail)
  call e01znf(6, m, x, f, iq, rq, 1, at, q, gradient, ifail)
  write (*, '(a,2f7.3)') 'Value and first slope in 6:', q, gradient(1, 1)
end program many_dimensions
