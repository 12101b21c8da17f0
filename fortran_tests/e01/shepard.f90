! Shepard's method: the published examples, between guard cells, and a stored interpolant.
program test_shepard
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: three(4, 30) = reshape([ &
    80, 23, 37, 51, 23, 88, 5, 180, 18, 43, 4, 11, 58, 95, 62, 265, 64, 69, 20, 93, 88, 35, 49, 72, &
    30, 10, 78, -11, 87, 9, 5, 67, 4, 2, 40, 0, 62, 90, 43, 220, 87, 96, 24, 317, 62, 64, 45, 74, &
    86, 13, 47, 64, 87, 60, 46, 107, 49, 43, 13, 22, 12, 61, 0, 41, 2, 71, 82, 58, 62, 93, 44, 248, &
    49, 54, 4, 37, 36, 56, 39, 35, 62, 42, 97, -20, 1, 72, 45, 78, 41, 36, 52, 11, 17, 99, 65, 282, &
    51, 29, 59, 14, 85, 5, 4, 61, 20, 20, 87, -25, 4, 67, 4, 59, 31, 63, 18, 50, 88, 27, 7, 71], [4, 30])/100d0
  real(wp), parameter :: six(7, 30) = reshape([ &
    81, 15, 44, 83, 21, 64, 639, 91, 96, 0, 9, 98, 37, 250, 13, 88, 22, 21, 73, 100, 934, 91, 49, 39, 79, 47, 71, 752, &
    63, 41, 72, 68, 65, 83, 691, 10, 13, 77, 47, 22, 9, 468, 28, 93, 24, 90, 96, 21, 4540, 55, 1, 4, 41, 26, 79, 548, &
    96, 19, 95, 66, 99, 68, 275, 96, 32, 53, 96, 84, 47, 743, 16, 5, 16, 30, 58, 90, 605, 97, 14, 36, 72, 78, 6, 41, &
    96, 73, 28, 75, 28, 68, 868, 49, 48, 58, 19, 25, 67, 238, 80, 34, 64, 57, 8, 13, 370, 14, 24, 12, 6, 63, 89, 134, &
    42, 45, 3, 68, 66, 17, 1518, 92, 19, 48, 67, 28, 54, 435, 79, 32, 15, 13, 40, 3, 150, 96, 26, 93, 89, 61, 81, 343, &
    66, 83, 41, 17, 9, 60, 310, 4, 70, 40, 54, 37, 41, 1433, 85, 33, 15, 3, 36, 577, 35, 93, 58, 88, 81, 40, 66, 430, &
    68, 29, 88, 60, 47, 96, 377, 76, 26, 9, 41, 14, 30, 416, 74, 26, 33, 64, 36, 72, 675, 39, 68, 69, 37, 12, 75, 522, &
    66, 52, 17, 100, 43, 19, 1623, 17, 8, 35, 71, 17, 57, 1062], [7, 30])/100d0
  real(wp), allocatable :: rq(:), q(:), qx(:), qy(:), qz(:)
  integer :: i, iq(0:242), ifail = 0

  call start()
  call two_dimensions()
  call three_dimensions()
  call more_dimensions()
  call random_nodes()
  call survey_lines()
  call version_1()
  call finish()

contains

  subroutine prepare(reals, points, slopes)
    integer, intent(in) :: reals, points, slopes

    iq = -777
    call fenced(rq, reals)
    call fenced(q, points)
    call fenced(qx, slopes)
    call fenced(qy, slopes)
    call fenced(qz, slopes)
  end subroutine prepare

  subroutine check_values(m, expected, tolerance, label)
    integer, intent(in) :: m
    real(wp), intent(in) :: expected(:), tolerance
    character(*), intent(in) :: label

    call check_near(q(1:size(expected)), expected, tolerance, label)
    call check(iq(0) == -777 .and. iq(2*m + 2) == -777, 'guard cells of IQ')
    call check_fences(rq, 'RQ')
    call check_fences(q, 'Q')
    call check_fences(qx, 'QX')
  end subroutine check_values

  function diagonal(d, n)
    integer, intent(in) :: d, n
    real(wp) :: diagonal(d, n)

    diagonal = spread([(i/10d0, i=1, n)], 1, d)
  end function diagonal

  subroutine two_dimensions()
    real(wp) :: x(30), y(30), f(30)

    x = sites(1, :)
    y = sites(2, :)
    f = sites(3, :)
    call prepare(185, 5, 5)
    call e01sgf(30, x, y, f, 0, 0, iq(1), 61, rq(1), 185, ifail)
    call e01shf(30, x, y, f, iq(1), 61, rq(1), 185, 5, [20d0, 6.41d0, 7.54d0, 9.91d0, 12.3d0], &
      [3.14d0, 15.44d0, 10.69d0, 18.27d0, 9.22d0], q(1), qx(1), qy(1), ifail)
    call check_values(30, [15.89d0, 34.05d0, 19.31d0, 13.68d0, 14.56d0], 5.1d-3, 'E01SHF')
    call check_near([q(1), qx(1), qy(1)], [15.893138d0, -1.283725d0, -0.634653d0], 5.1d-7, 'its slopes')
    ifail = 1
    call e01shf(30, x, y, f, iq(1), 61, rq(1), 185, 3, [99d0, nan(), x(4)], [0d0, 0d0, y(4)], q(1), qx(1), qy(1), ifail)
    call check(ifail == 3 .and. all([q(1:2), qx(1:2), qy(1:2)] == x02alf()) .and. q(3) == f(4), 'beyond reach')
    ifail = 0
  end subroutine two_dimensions

  subroutine three_dimensions()
    real(wp) :: u(6), all_slopes(3, 6), same(6)

    u = [(i/10d0, i=1, 6)]
    call prepare(307, 6, 6)
    call e01tgf(30, three(1, :), three(2, :), three(3, :), three(4, :), 0, 0, iq(1), 61, rq(1), 307, ifail)
    call e01thf(30, three(1, :), three(2, :), three(3, :), three(4, :), iq(1), 61, rq(1), 307, 6, u, u, u, q(1), &
      qx(1), qy(1), qz(1), ifail)
    call check_values(30, [0.2630d0, 0.1182d0, 0.0811d0, 0.1552d0, 0.3019d0, 0.5712d0], 5.1d-5, 'E01THF')
    call e01znf(3, 30, three(:3, :), three(4, :), iq(1), rq(1), 6, diagonal(3, 6), same, all_slopes, ifail)
    call check(all(same == q(1:6)) .and. all([transpose(all_slopes)] == [qx(1:6), qy(1:6), qz(1:6)]), 'the two layouts')
  end subroutine three_dimensions

  subroutine more_dimensions()
    real(wp) :: f(30)

    f = six(7, :)
    call prepare(853, 6, 36)
    call e01zmf(6, 30, six(:6, :), f, 0, 0, iq(1), rq(1), ifail)
    call e01znf(6, 30, six(:6, :), f, iq(1), rq(1), 6, diagonal(6, 6), q(1), qx(1), ifail)
    call check_values(30, [-6.5071d0, -3.5708d0, -0.8006d0, 1.7257d0, 3.9278d0, 5.8951d0], 5.1d-5, 'E01ZMF')

    f(12) = 5.77d0
    call prepare(459, 9, 36)
    call e01tkf(30, six(:4, :), f, 0, 0, iq(1), rq(1), ifail)
    call e01tlf(30, six(:4, :), f, iq(1), rq(1), 9, diagonal(4, 9), q(1), qx(1), ifail)
    call check_values(30, [2.7195d0, 4.3110d0, 5.5380d0, 6.5540d0, 7.5910d0, 8.7447d0, 10.0457d0, 11.5797d0, 13.1997d0], &
      5.1d-5, 'E01TKF')

    call prepare(641, 6, 30)
    call e01tmf(30, six(:5, :), f, 0, 0, iq(1), rq(1), ifail)
    call e01tnf(30, six(:5, :), f, iq(1), rq(1), 6, diagonal(5, 6), q(1), qx(1), ifail)
    call check_values(30, [3.2313d0, 4.2476d0, 5.2695d0, 6.3838d0, 7.6837d0, 9.3885d0], 5.1d-5, 'E01TMF')
  end subroutine more_dimensions

  ! The nodes come from the recurrence s = 13^13 s mod 2^59.
  subroutine random_nodes()
    integer(int64), parameter :: modulus = 2_int64**59
    real(wp) :: draws(0:720), x(6, 120), f(120)
    integer(int64) :: state
    integer :: j

    state = modulus - 3525087
    do i = 0, 720
      do j = 1, 13
        state = mod(13*state, modulus)
      end do
      draws(i) = real(state, wp)/2d0**59
    end do
    x = reshape(draws(1:), [6, 120])
    f = x(1, :)*x(2, :)*x(3, :)/(1 + 2*x(4, :)*x(5, :)*x(6, :))
    call prepare(3373, 9, 54)
    call e01zmf(6, 120, x, f, 0, 0, iq(1), rq(1), ifail)
    call e01znf(6, 120, x, f, iq(1), rq(1), 9, diagonal(6, 9), q(1), qx(1), ifail)
    call check_values(120, [0.0043d0, 0.0040d0, 0.0210d0, 0.0536d0, 0.0988d0, 0.1526d0, 0.2077d0, 0.2570d0, 0.2953d0], &
      5.1d-5, 'E01ZNF')
  end subroutine random_nodes

  ! The 40 nearest neighbours of every node are on its own line.
  subroutine survey_lines()
    integer, parameter :: m = 600
    real(wp) :: x(m), y(m), reals(6*m + 5)
    integer :: integers(2*m + 1)

    x = [(mod(i, 200)/200d0, i=1, m)]
    y = [(floor((i - 1)/200d0)/4d0, i=1, m)]
    call e01sgf(m, x, y, x - 2*y, 0, 0, integers, 2*m + 1, reals, 6*m + 5, ifail)
    call e01shf(m, x, y, x - 2*y, integers, 2*m + 1, reals, 6*m + 5, 1, [0.5d0], [0.125d0], q(1), qx(1), qy(1), ifail)
    call check_near([q(1), qx(1), qy(1)], [0.25d0, 1d0, -2d0], 1d-13, 'between survey lines')
  end subroutine survey_lines

  ! Arrays written out from the documented layout, for f = x^2 + 3xy on a grid. The unit of length is 1/2,
  ! that of value is 4, and each radius is 1.5. The one split is across x.
  subroutine version_1()
    integer, parameter :: nodes(9) = [2, 1, 3, 4, 9, 8, 7, 6, 5]
    real(wp), parameter :: x(9) = [0, 0, 0, 1, 1, 1, 2, 2, 2], y(9) = [0, 1, 2, 0, 1, 2, 0, 1, 2]
    real(wp) :: reals(59)

    reals(:14) = [1988001, 9, 2, -1, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3]
    reals(15:) = [(2.25d0, 6.75d0, 0d0, 1.5d0*(2*x(nodes(i)) + 3*y(nodes(i))), 4.5d0*x(nodes(i)), i=1, 9)]/4
    call e01shf(9, x, y, x*x + 3*x*y, [1988001, nodes, 1, 4, 9, (0, i=1, 6)], 19, reals, 59, 2, [0.25d0, 3d0], &
      [1.5d0, 1d0], q(1), qx(1), qy(1), ifail)
    call check_near([q(1:2), qx(1:2), qy(1:2)], [1.1875d0, 18d0, 5d0, 9d0, 0.75d0, 9d0], 1d-13, 'version 1 of IQ and RQ')
  end subroutine version_1
end program test_shepard
