! E02BAF, E02BBF, E02BCF and E02BDF.
program splines_test
  use harness
  use nag_library
  implicit none
  integer :: ifail = 0

  call start()
  call least_squares()
  call derivatives_and_integral()
  call jumps()
  call knots_out_of_order()
  call finish()

contains

  function values(lamda, c, x)
    real(wp), intent(in) :: lamda(:), c(:), x(:)
    real(wp) :: values(size(x))
    integer :: i

    do i = 1, size(x)
      call e02bbf(size(lamda), lamda, c, x(i), values(i), ifail)
    end do
  end function values

  subroutine least_squares()
    real(wp), parameter :: x(14) = [20, 47, 74, 109, 160, 190, 260, 310, 400, 515, 617, 800, 1000, 1200]/100d0
    real(wp), parameter :: y(14) = [0, 200, 400, 600, 800, 862, 910, 890, 815, 700, 600, 454, 339, 256]/100d0
    real(wp), parameter :: w(14) = [2, 2, 3, 7, 9, 10, 10, 10, 8, 5, 7, 10, 10, 10]/10d0
    real(wp), parameter :: interior(4) = [1.5d0, 2.6d0, 4d0, 8d0]
    real(wp), allocatable :: lamda(:), c(:), work1(:), work2(:)
    real(wp) :: ss

    call fenced(lamda, 12)
    call fenced(c, 12)
    call fenced(work1, 14)
    call fenced(work2, 48)
    lamda(5:8) = interior
    call e02baf(14, 12, x, y, w, lamda(1), work1(1), work2(1), c(1), ss, ifail)
    call check_near(lamda(1:12), [spread(x(1), 1, 4), interior, spread(x(14), 1, 4)], 0d0, 'knots of E02BAF')
    call check_near(c(1:8), [-0.0465d0, 3.6150d0, 8.5724d0, 9.4261d0, 7.2716d0, 4.1207d0, 3.0822d0, 2.5597d0], &
      5d-5, 'E02BAF')
    call check_near([ss], [1.783025d-3], 5d-10, 'its SS')
    call check_near(values(lamda(1:12), c(1:8), x), [-0.0465d0, 2.1057d0, 3.9880d0, 5.9983d0, 7.9872d0, 8.6348d0, &
      9.0896d0, 8.9125d0, 8.1321d0, 6.9925d0, 6.0255d0, 4.5315d0, 3.3928d0, 2.5597d0], 5d-5, 'at its points')
    call check_fences(lamda, 'LAMDA')
    call check_fences(c, 'C')
    call check_fences(work1, 'WORK1')
    call check_fences(work2, 'WORK2')
  end subroutine least_squares

  subroutine derivatives_and_integral()
    real(wp), parameter :: lamda(14) = [0, 0, 0, 0, 1, 3, 3, 3, 4, 4, 6, 6, 6, 6]
    real(wp), parameter :: c(10) = [10, 12, 13, 15, 22, 26, 24, 18, 14, 12]
    real(wp), parameter :: from_left(4, 0:6) = reshape([10d0, 6d0, -10d0, 10.6667d0, &
      12.7778d0, 1.3333d0, 0.6667d0, 10.6667d0, 15.0972d0, 3.9583d0, 4.5833d0, 3.9167d0, &
      22d0, 10.5d0, 8.5d0, 3.9167d0, 22d0, -6d0, 0d0, 36d0, 16.25d0, -5.25d0, 1.5d0, 1.5d0, 12d0, -3d0, 3d0, 1.5d0], [4, 7])
    real(wp) :: from_right(4, 0:6), s(0:5), dint
    integer :: i

    call check_near(values([1, 1, 1, 1, 3, 6, 8, 9, 9, 9, 9]*1d0, [1, 2, 4, 7, 6, 4, 3]*1d0, [(i*1d0, i=1, 9)]), &
      [1d0, 2.3779d0, 3.6229d0, 4.8327d0, 5.8273d0, 6.3571d0, 6.1905d0, 5.1667d0, 3d0], 5d-5, 'E02BBF')
    from_right = from_left
    from_right(4, 1) = 3.9167d0
    from_right(2:, 3) = [12, -36, 36]
    from_right(4, 4) = 1.5d0
    s = fence
    do i = 0, 6
      call e02bcf(14, lamda, c, i*1d0, 1, s(1), ifail)
      call check_near(s(1:4), from_left(:, i), 5d-5, 'E02BCF from the left')
      call e02bcf(14, lamda, c, i*1d0, 2*i - 2, s(1), ifail)
      call check_near(s(1:4), from_right(:, i), 5d-5, 'E02BCF from the right')
    end do
    call check_fences(s, 'S')
    call e02bdf(14, lamda, c, dint, ifail)
    call check(dint == 100, 'E02BDF')
  end subroutine derivatives_and_integral

  subroutine jumps()
    real(wp), parameter :: lamda(12) = [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2], c(8) = [1, 2, 3, 4, 5, 6, 7, 8]
    real(wp) :: s(4), x(9), knots(12), fitted(12), work1(9), work2(48), ss
    integer :: i

    call check_near(values(lamda, c, [0d0, 1d0, 2d0]), [1d0, 5d0, 8d0], 0d0, 'E02BBF on fourfold knots')
    call e02bcf(12, lamda, c, 1d0, 1, s, ifail)
    call check_near(s, [4d0, 3d0, 0d0, 0d0], 0d0, 'the limit from the left')
    call check_near(values([0, 0, 0, 0, 0, 1, 1, 1, 1, 1]*1d0, c(:6), [0d0, 1d0]), [2d0, 5d0], 0d0, 'fivefold ends')
    call check_near(values([(i*1d0, i=1, 8)], c(:4), [4d0, 5d0]), [2d0, 3d0], 4*eps, 'simple end knots')

    x = [(i/4d0, i=0, 8)]
    knots = lamda
    call e02baf(9, 12, x, merge(1d0, 0d0, x >= 1), spread(1d0, 1, 9), knots, work1, work2, fitted, ss, ifail)
    call check_near([fitted(:8), ss], [0, 0, 0, 0, 1, 1, 1, 1, 0]*1d0, 1d-14, 'a point on a jump counts to the right')
  end subroutine jumps

  ! The values mean nothing, but each call must come back.
  subroutine knots_out_of_order()
    real(wp) :: lamda(20), s(4)
    integer :: i, trial, returned

    returned = 0
    do trial = 1, 200
      lamda = [(anint(3*sin(1d0*trial*i*i)), i=1, 20)]
      lamda(5 + mod(trial, 12)) = merge(nan(), infinity(), mod(trial, 5) < 3)
      lamda([4, 17]) = [-3, 3]
      call e02bbf(20, lamda, lamda(:16), mod(trial, 7) - 3d0, s(1), ifail)
      call e02bcf(20, lamda, lamda(:16), mod(trial, 7) - 3d0, mod(trial, 2), s, ifail)
      if (ifail == 0) returned = returned + 1
    end do
    call check(returned == 200, 'knots out of order')
  end subroutine knots_out_of_order
end program splines_test
