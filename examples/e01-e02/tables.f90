! One value from a short table of sin(x), by Aitken's method and by Everett's.
program tables
  use nag_library, only: e01aaf, e01abf, wp => nag_wp
  implicit none
  real(wp), parameter :: at = 0.27_wp
  real(wp) :: x(6), y(6), c(15), g(7)
  integer :: i, ifail

  write (*, '(a,f11.7)') 'Truth:  ', sin(at)

  ! Any spacing. N is one less than the number of points.
  x = [0.0_wp, 0.1_wp, 0.25_wp, 0.3_wp, 0.45_wp, 0.6_wp]
  y = sin(x)
  call e01aaf(x, y, c, 6, 15, 5, at)
  write (*, '(a,f11.7)') 'Aitken: ', c(15)

  ! Even spacing. N is half the number of points, and 0.27 is 0.7 of a step beyond the third.
  y = sin([(0.1_wp*i, i=0, 5)])
  ifail = 0
  call e01abf(3, 0.7_wp, y, g, 6, 7, ifail)
  write (*, '(a,f11.7)') 'Everett:', g(7)
end program tables
