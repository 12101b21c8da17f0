! Fits surfaces to noisy values at scattered points, and tabulates them.
program surface_fit
  use nag_library, only: e02daf, e02dbf, e02ddf, e02dff, e02dhf, e02zaf, wp => nag_wp
  implicit none
  integer, parameter :: m = 400, nest = 14, u = nest - 4, liwrk = m + 2*(nest - 7)**2
  integer, parameter :: lwrk = (7*u*u + 25*u)*(u + 1) + 2*(2*u + 4*m) + 23*u + 56
  real(wp), parameter :: sigma = 0.01_wp, xs(2) = [0.3_wp, 0.7_wp], ys(3) = [0.2_wp, 0.5_wp, 0.8_wp]
  real(wp) :: x(m), y(m), f(m), w(m), lamda(nest), mu(nest), c(u*u), dl(u*u), table(3, 2), value(1), fp
  real(wp), allocatable :: wrk(:)
  integer :: adres(4), i, ifail, iwrk(liwrk), nx, ny, point(m + 4), rank

  allocate (wrk(lwrk))
  x = [(mod(i*0.7548776662_wp, 1.0_wp), i=1, m)]
  y = [(mod(i*0.5698402910_wp, 1.0_wp), i=1, m)]
  f = sin(3*x)*exp(y) + sigma*sqrt(2.0_wp)*sin([(real(i*i, wp), i=1, m)])
  w = 1/sigma
  write (*, '(a,6f6.2)') 'Truth:    ', (sin(3*xs(i))*exp(ys), i=1, 2)

  ! Automatic knots. With weights of 1/sigma, a good S is about M.
  ifail = 0
  call e02ddf('C', m, x, y, f, w, 1.0_wp*m, nest, nest, nx, lamda, ny, mu, c, fp, rank, wrk, lwrk, iwrk, liwrk, ifail)
  ! In a table of results y runs fastest, so it is the first index.
  call e02dff(2, 3, nx, ny, xs, ys, lamda, mu, c, table, wrk, lwrk, iwrk, liwrk, ifail)
  write (*, '(a,6f6.2)') 'Smoothed: ', table
  call e02dhf(2, 3, nx, ny, xs, ys, lamda, mu, c, 0, 1, table, ifail)
  write (*, '(a,6f6.2)') 'Its d/dy: ', table

  ! One knot of our own in each direction: 9 knots in all, 4 panels and 25 coefficients.
  lamda(5) = 0.5_wp
  mu(5) = 0.5_wp
  call e02zaf(9, 9, lamda, mu, m, x, y, point, m + 4, adres, 4, ifail)
  call e02daf(m, 9, 9, x, y, f, w, lamda, mu, point, m + 4, dl, c, 25, wrk, lwrk, 1e-6_wp, fp, rank, ifail)
  call e02dbf(1, 9, 9, xs, ys, value, lamda, mu, point, m + 4, c, 25, ifail)
  write (*, '(a,f6.2,a,i0)') 'Own knots:', value, ', with rank ', rank
end program surface_fit
