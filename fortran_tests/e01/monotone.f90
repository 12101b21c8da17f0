! E01BEF, E01BFF, E01BGF and E01BHF.
program test_monotone
  use harness
  use nag_library
  implicit none
  real(wp), parameter :: x(9) = [7.99d0, 8.09d0, 8.19d0, 8.7d0, 9.2d0, 10d0, 12d0, 15d0, 20d0]
  real(wp), parameter :: f(9) = [0d0, 0.27643d-4, 0.04375d0, 0.16918d0, 0.46943d0, 0.94374d0, 0.99864d0, &
    0.99992d0, 0.99999d0]
  real(wp), parameter :: px(6) = [7.99d0, 9.191d0, 10.392d0, 11.593d0, 12.794d0, 13.995d0]
  real(wp), parameter :: published(6) = [0d0, 0.4640d0, 0.9645d0, 0.9965d0, 0.9992d0, 0.9998d0]
  real(wp), parameter :: slopes(6) = [0d0, 6.060d-1, 4.569d-2, 9.917d-3, 6.249d-4, 2.708d-4]
  real(wp), allocatable :: d(:), pf(:), pd(:)
  real(wp) :: integrals(3), many(200), one_by_one(200), together(200), found(9)
  integer :: ifail = 0, i

  call start()
  call fenced(d, 9)
  call fenced(pf, 6)
  call fenced(pd, 6)
  call e01bef(9, x, f, d(1), ifail)
  call e01bff(9, x, f, d(1), 6, px(6:1:-1), pf(1), ifail)
  call check_near(pf(6:1:-1), published, 5d-5, 'E01BFF, backwards')
  call e01bgf(9, x, f, d(1), 6, px, pf(1), pd(1), ifail)
  call check_near(pf(1:6), published, 5d-5, 'values of E01BGF')
  call check_near([pd(1), pd(2:6)/slopes(2:) - 1], spread(0d0, 1, 6), 2d-4, 'its derivatives')
  call check_fences(d, 'D')
  call check_fences(pf, 'PF')
  call check_fences(pd, 'PD')

  call e01bhf(9, x, f, d(1), 7.99d0, 20d0, integrals(1), ifail)
  call e01bhf(9, x, f, d(1), 12d0, 10d0, integrals(2), ifail)
  call e01bhf(9, x, f, d(1), 11d0, 11d0, integrals(3), ifail)
  call check_near(integrals, [10.7648150d0, -1.9621892d0, 0d0], 5d-8, 'E01BHF')
  call e01bgf(9, x, f, d(1), 9, x, many, found, ifail)
  call check_near([many(:9), found], [f, d(1:9)], 0d0, 'exact at every point, the ends too')

  ! Runs of close points, and leaps both ways over many pieces.
  call fenced(d, 200)
  many = [(i + sin(1d0*i)/2, i=1, 200)]
  call e01bef(200, many, cos(many), d(1), ifail)
  call e01bff(200, many, cos(many), d(1), 200, [(101 + 97*sin(i*i/300d0), i=1, 200)], together, ifail)
  do i = 1, 200
    call e01bff(200, many, cos(many), d(1), 1, [101 + 97*sin(i*i/300d0)], one_by_one(i), ifail)
  end do
  call check_near(together, one_by_one, 1d-12, 'points in any order')

  call e01bef(2, [1d0, 3d0], [1d0, 2d0], found, ifail)
  call check_near(found(:2), [0.5d0, 0.5d0], 0d0, 'two points')
  call e01bef(3, [0d0, 1d0, 2d0], [0d0, 1d0, -9d0], found, ifail)
  call check_near(found(:3), [3d0, 0d0, -15.5d0], 0d0, 'a limited end slope')
  call e01bef(3, [0d0, 1d0, 2d0], [0d0, 1d-200, 2d-200], found, ifail)
  call e01bef(3, [0d0, 1d0, 2d0], [0d0, 1d200, 2d200], found(4), ifail)
  call check_near([found(:3)*1d200, found(4:6)/1d200], spread(1d0, 1, 6), 4*eps, 'slopes whose product is out of range')
  call e01bef(5, x, [f(:2), nan(), f(4:5)], found, ifail)
  call check(all(is_nan(found(:5))), 'a NaN value does not become a slope of zero')
  call finish()
end program test_monotone
