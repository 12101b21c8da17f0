! Surfaces on grids: the published examples, between guard cells, and the habits of real callers.
program test_surfaces
  use harness
  use nag_library
  implicit none
  real(wp), allocatable :: lamda(:), mu(:), c(:), wrk(:), ff(:)
  integer :: i, j, px, py, iwrk(60), ifail = 0

  call start()
  call interpolation()
  call shared_arrays()
  call smoothing()
  call warm_ridge()
  call finish()

contains

  subroutine check_all_fences()
    call check_fences(lamda, 'LAMDA')
    call check_fences(mu, 'MU')
    call check_fences(c, 'C')
    call check_fences(wrk, 'WRK')
  end subroutine check_all_fences

  subroutine interpolation()
    real(wp), parameter :: x(7) = [1d0, 1.1d0, 1.3d0, 1.5d0, 1.6d0, 1.8d0, 2d0], y(6) = [0d0, 0.1d0, 0.4d0, 0.7d0, 0.9d0, 1d0]
    real(wp), parameter :: at_x(7) = [1d0, 1.1d0, 1.5d0, 1.6d0, 1.9d0, 1.9d0, 2d0]
    real(wp), parameter :: at_y(7) = [0d0, 0.1d0, 0.7d0, 0.4d0, 0.3d0, 0.8d0, 1d0]
    real(wp) :: one(1)

    call fenced(lamda, 11)
    call fenced(mu, 10)
    call fenced(c, 42)
    call fenced(wrk, 1)
    call e01daf(7, 6, x, y, [(x(i)**2 + y, i=1, 7)], px, py, lamda(1), mu(1), c(1), wrk(1), ifail)
    call check_all_fences()
    call check(px == 11 .and. py == 10 .and. all(lamda(5:7) == x(3:5)) .and. all(mu(5:6) == y(3:4)), 'knots')
    call check_near(c(1:42), [ &
      1.0000d0, 1.1333d0, 1.3667d0, 1.7000d0, 1.9000d0, 2.0000d0, 1.2000d0, 1.3333d0, 1.5667d0, &
      1.9000d0, 2.1000d0, 2.2000d0, 1.5833d0, 1.7167d0, 1.9500d0, 2.2833d0, 2.4833d0, 2.5833d0, &
      2.1433d0, 2.2767d0, 2.5100d0, 2.8433d0, 3.0433d0, 3.1433d0, 2.8667d0, 3.0000d0, 3.2333d0, &
      3.5667d0, 3.7667d0, 3.8667d0, 3.4667d0, 3.6000d0, 3.8333d0, 4.1667d0, 4.3667d0, 4.4667d0, &
      4.0000d0, 4.1333d0, 4.3667d0, 4.7000d0, 4.9000d0, 5.0000d0], 5.1d-5, 'E01DAF')

    call fenced(ff, 7)
    call e02def(7, px, py, at_x, at_y, lamda(1), mu(1), c(1), ff(1), wrk(1), iwrk, ifail)
    call check_fences(ff, 'FF of E02DEF')
    call check_near(ff(1:7), at_x**2 + at_y, 1d-14, 'E02DEF')
    call fenced(ff, 42)
    call e02dff(7, 6, px, py, x, y, lamda(1), mu(1), c(1), ff(1), wrk(1), 34, iwrk, 12, ifail)
    call check_fences(ff, 'FF of E02DFF')
    call check_near(ff(1:42), [(x(i)**2 + y, i=1, 7)], 1d-14, 'E02DFF')
    do i = 1, 7
      do j = 1, 6
        call e02def(1, px, py, x(i), y(j), lamda(1), mu(1), c(1), one, wrk(1), iwrk, ifail)
        call check(one(1) == ff(6*(i - 1) + j), 'a point at a time, on edges and corners too')
      end do
    end do
    call e02dhf(3, 1, px, py, [0d0, 1.5d0, 1.5d0], [9d0], lamda(1), mu(1), c(1), 1, 0, ff(1), ifail)
    call check_near(ff(1:3), [2d0, 3d0, 3d0], 1d-13, 'E02DHF beyond the edges')
  end subroutine interpolation

  subroutine shared_arrays()
    real(wp), target :: x(5), f(25)
    real(wp), pointer :: y(:), same(:)
    real(wp) :: apart(25)

    x = [0d0, 1d0, 2d0, 2d0 + 1d-12, 4d0]
    f = [(sin(x(i))*x, i=1, 5)]
    y => x
    same => f
    call e01daf(5, 5, x, [x], f, px, py, lamda(1), mu(1), apart, wrk(1), ifail)
    call e01daf(5, 5, x, y, f, px, py, lamda(1), mu(1), same, wrk(1), ifail)
    call check(all(f == apart) .and. untouched(wrk), 'C in the place of F, X as Y, and no workspace')
  end subroutine shared_arrays

  subroutine smooth(how, s, fp)
    character, intent(in) :: how
    real(wp), intent(in) :: s
    real(wp), intent(out) :: fp
    real(wp), parameter :: f(99) = [ &
      1.0000d0, 0.88758d0, 0.54030d0, 0.070737d0, -0.41515d0, -0.80114d0, -0.97999d0, -0.93446d0, -0.65664d0, &
      1.5000d0, 1.3564d0, 0.82045d0, 0.10611d0, -0.62422d0, -1.2317d0, -1.4850d0, -1.3047d0, -0.98547d0, &
      2.0600d0, 1.7552d0, 1.0806d0, 0.15147d0, -0.83229d0, -1.6023d0, -1.9700d0, -1.8729d0, -1.4073d0, &
      2.5700d0, 2.1240d0, 1.3508d0, 0.17684d0, -1.0404d0, -2.0029d0, -2.4750d0, -2.3511d0, -1.6741d0, &
      3.0000d0, 2.6427d0, 1.6309d0, 0.21221d0, -1.2484d0, -2.2034d0, -2.9700d0, -2.8094d0, -1.9809d0, &
      3.5000d0, 3.1715d0, 1.8611d0, 0.24458d0, -1.4565d0, -2.8640d0, -3.2650d0, -3.2776d0, -2.2878d0, &
      4.0400d0, 3.5103d0, 2.0612d0, 0.28595d0, -1.6946d0, -3.2046d0, -3.9600d0, -3.7958d0, -2.6146d0, &
      4.5000d0, 3.9391d0, 2.4314d0, 0.31632d0, -1.8627d0, -3.6351d0, -4.4550d0, -4.2141d0, -2.9314d0, &
      5.0400d0, 4.3879d0, 2.7515d0, 0.35369d0, -2.0707d0, -4.0057d0, -4.9700d0, -4.6823d0, -3.2382d0, &
      5.5050d0, 4.8367d0, 2.9717d0, 0.38505d0, -2.2888d0, -4.4033d0, -5.4450d0, -5.1405d0, -3.5950d0, &
      6.0000d0, 5.2755d0, 3.2418d0, 0.42442d0, -2.4769d0, -4.8169d0, -5.9300d0, -5.6387d0, -3.9319d0]

    call e02dcf(how, 11, [(i/2d0, i=0, 10)], 9, [(i/2d0, i=0, 8)], f, s, 15, 13, px, lamda(1), py, mu(1), c(1), fp, &
      wrk(1), 592, iwrk, 51, ifail)
    call check_all_fences()
  end subroutine smooth

  subroutine smoothing()
    real(wp) :: fp

    call fenced(lamda, 15)
    call fenced(mu, 13)
    call fenced(c, 99)
    call fenced(wrk, 592)
    call smooth('C', 0.1d0, fp)
    call check_near([lamda(5:px - 4), mu(5:py - 4)], [1.5d0, 2.5d0, 1d0, 2d0, 2.5d0, 3d0, 3.5d0], 0d0, 'knots of E02DCF')
    call check_near([fp], [0.10004011185d0], 1d-11, 'FP')
    call check_near(c(1:54), [ &
      0.9918d0, 1.0546d0, 0.6098d0, -0.2915d0, -0.8476d0, -1.0168d0, -0.9529d0, -0.7711d0, -0.6476d0, &
      1.5381d0, 1.5270d0, 0.9557d0, -0.4199d0, -1.3296d0, -1.5952d0, -1.3381d0, -1.0914d0, -1.0373d0, &
      2.3913d0, 2.2441d0, 1.5587d0, -0.7399d0, -1.8521d0, -2.4022d0, -2.2844d0, -1.8488d0, -1.5936d0, &
      3.9845d0, 4.2217d0, 2.3458d0, -1.1763d0, -3.3468d0, -3.9390d0, -3.9559d0, -3.2549d0, -2.5887d0, &
      5.2138d0, 5.0860d0, 3.3860d0, -1.5527d0, -4.3628d0, -5.4680d0, -5.0032d0, -3.9444d0, -3.3485d0, &
      5.9965d0, 6.0821d0, 3.7716d0, -1.7775d0, -5.0085d0, -6.1656d0, -5.8709d0, -4.7297d0, -3.9330d0], 5.1d-5, 'E02DCF')
    call e02dhf(6, 5, px, py, [(1d0*i, i=0, 5)], [(1d0*i, i=0, 4)], lamda(1), mu(1), c(1), 1, 0, ff(1), ifail)
    call check_near(ff(1:30), [ &
      1.093d0, 0.565d0, -0.429d0, -1.060d0, -0.779d0, 1.013d0, 0.531d0, -0.404d0, -0.951d0, &
      -0.661d0, 0.970d0, 0.515d0, -0.421d0, -0.949d0, -0.608d0, 1.004d0, 0.558d0, -0.423d0, &
      -1.048d0, -0.628d0, 1.001d0, 0.559d0, -0.412d0, -1.031d0, -0.663d0, 0.939d0, 0.499d0, &
      -0.389d0, -0.861d0, -0.701d0], 5.1d-4, 'E02DHF')

    ! The state as version 1 stores it.
    call check_near(wrk(1:4), [0.998813d0, 0.103601d0, 0.002548d0, 0.002678d0], 1.1d-6, 'the sums of the state')
    call check(all(iwrk(1:3) == [200011, 1, 1]), 'its mark and counts')
    call smooth('W', 0.01d0, fp)
    call check_near([lamda(5:px - 4), fp], [(i/2d0, i=3, 8), 0.00999609d0], 1d-8, 'a warm start')
    call smooth('W', 0.001d0, fp)
    call check_near([lamda(5:px - 4), fp], [(i/2d0, i=2, 8), 0.00100001d0], 1d-8, 'another')
    call smooth('W', 0.1d0, fp)
    call check(px == 15, 'knots are kept')
    iwrk(1) = 7
    call smooth('W', 0.1d0, fp)
    call check(px == 10, 'a state without its mark starts cold')
    call smooth('W', 0d0, fp)
    call check(px == 15 .and. py == 13 .and. fp == 0 .and. mu(6) == 1.5d0, 'S = 0 interpolates')
  end subroutine smoothing

  ! From a loose fit to tanh(x - y), the usual knots of a tight one would swing far beyond [-1, 1].
  subroutine warm_ridge()
    real(wp) :: x(24), f(576), mesh(93), fp, knots(28, 2), coefficients(576), state(2000)
    real(wp), save :: values(93*93)
    integer :: counts(200), step

    x = [(i, i=0, 23)]
    f = [((tanh(x(i) - x(j)), j=1, 24), i=1, 24)]
    mesh = [(i/4d0, i=0, 92)]
    do step = 0, 4
      call e02dcf(merge('C', 'W', step == 0), 24, x, 24, x, f, 0.1d0**step, 28, 28, px, knots(:, 1), py, &
                  knots(:, 2), coefficients, fp, state, 2000, counts, 200, ifail)
      call check(abs(fp/0.1d0**step - 1) <= 1d-3, 'each warm start meets its S')
      call e02dhf(93, 93, px, py, mesh, mesh, knots(:, 1), knots(:, 2), coefficients, 0, 0, values, ifail)
      call check(all(abs(values) <= 1.6d0), 'and stays near the data between them')
    end do
  end subroutine warm_ridge
end program test_surfaces
