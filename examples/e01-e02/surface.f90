! A table in two variables: interpolate it, smooth it, and evaluate both splines at one point.
program surface
  use nag_library, only: e01daf, e02dcf, e02def, nag_wp
  implicit none
  integer, parameter :: mx = 21, my = 16, nxest = mx + 4, nyest = my + 4
  integer, parameter :: lwrk = 4*(mx + my) + 11*(nxest + nyest) + nxest*my + max(my, nxest) + 54
  integer, parameter :: liwrk = 3 + mx + my + nxest + nyest
  real(nag_wp), parameter :: x0 = 0.73_nag_wp, y0 = 0.41_nag_wp, error = 0.01_nag_wp
  ! y runs fastest, so it is the first index.
  real(nag_wp) :: x(mx), y(my), f(my, mx), lamda(nxest), mu(nyest), c(mx*my), wrk(lwrk), fp
  integer :: i, ifail, iwrk(liwrk), j, nx, ny

  x = [((i - 1)/10.0_nag_wp, i=1, mx)]
  y = [((j - 1)/10.0_nag_wp, j=1, my)]
  do i = 1, mx
    f(:, i) = sin(2*x(i))*cos(y) + error*[(sin(real(i*i*j + j*j, nag_wp)), j=1, my)]
  end do
  write (*, '(a,f8.4)') 'Without errors:            ', sin(2*x0)*cos(y0)

  ifail = 0
  call e01daf(mx, my, x, y, f, nx, ny, lamda, mu, c, wrk, ifail)
  call report('Interpolated')

  ! A good S is the sum of the squares of the errors.
  call e02dcf('C', mx, x, my, y, f, mx*my*error**2/2, nxest, nyest, nx, lamda, ny, mu, c, fp, &
    wrk, lwrk, iwrk, liwrk, ifail)
  call report('Smoothed    ')

contains

  subroutine report(label)
    character(*), intent(in) :: label
    real(nag_wp) :: value(1)

    call e02def(1, nx, ny, [x0], [y0], lamda, mu, c, value, wrk, iwrk, ifail)
    write (*, '(a,i3,a,i3,a,f8.4)') label, nx, ' x', ny, ' knots:', value
  end subroutine report
end program surface
