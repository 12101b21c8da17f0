! Each error exit of E02ADF, E02AGF and E02BAF, as a change to a valid call.
program fit_errors
  use harness
  use nag_library
  implicit none
  real(wp) :: x(8) = [1, 2, 3, 4, 5, 6, 7, 8], y(8) = 1, w(8) = 1, xmin = 0, xmax = 9, xf(200) = 0, yf(200) = 1
  real(wp) :: lamda(13) = fence, a(201, 201) = fence, s(201) = fence, wrk(3000) = fence
  integer :: m = 8, kplus1 = 5, lda = 5, mf = 2, lyf = 3, ip(200) = 0, lwrk = 55, liwrk = 6, ncap7 = 10
  integer :: iwrk(402), np1(1) = -1, ifail, number, i

  xf(2) = 9; ip(1) = 1; lamda(5:6) = [3.5d0, 5.5d0]
  call start_case(number, ifail)
  select case (number)
  case (1); w(3) = 0; x(2) = 0; call run('E02ADF', 1, 'W(3) = 0.0, but it must be positive and finite')
  case (2); w(8) = nan(); call run('E02ADF', 1, 'W(8) = NaN')
  case (3); x(4) = 2.5; call run('E02ADF', 2, 'X(4) = 2.5 follows X(3) = 3.0, but X must be non-decreasing')
  case (4); x(8) = infinity(); call run('E02ADF', 2, 'X(8) = inf')
  case (5); x = 4; call run('E02ADF', 3, 'Every X(r) = 4.0')
  case (6); m = 1; call run('E02ADF', 3, 'Every X(r) = 1.0')
  case (7); m = 0; call run('E02ADF', 4, 'M = 0')
  case (8); kplus1 = 0; call run('E02ADF', 4, 'KPLUS1 = 0')
  case (9); x(4:) = 4; call run('E02ADF', 4, 'KPLUS1 = 5, but it must be at most the number of distinct X, 4')
  case (10); kplus1 = huge(m); call run('E02ADF', 4, 'distinct X, 8')
  case (11); x = x*1d-300; x(8) = 1d300; y(2) = 0; call run('E02ADF', 4, 'too close together')
  case (12); lda = 4; call run('E02ADF', 5, 'LDA = 4, but it must be at least KPLUS1 = 5')
  case (13); m = 0; call run('E02AGF', 1, 'M = 0')
  case (14); mf = 0; call run('E02AGF', 1, 'MF = 0')
  case (15); kplus1 = 3; call run('E02AGF', 1, 'KPLUS1 = 3, but it must be at least MF + sum(IP) + 1 = 4')
  case (16); lda = 4; call run('E02AGF', 1, 'LDA = 4')
  case (17); lyf = 2; call run('E02AGF', 1, 'LYF = 2')
  case (18); lwrk = 54; call run('E02AGF', 1, '+ 2*n + 2 = 55')
  case (19); m = 5; lwrk = 48; call run('E02AGF', 1, '+ 2*n + 2 = 49')
  case (20); liwrk = 5; call run('E02AGF', 1, 'LIWRK = 5')
  case (21); ip(:2) = huge(m); call run('E02AGF', 1, 'KPLUS1 = 5')
  case (22); ip(2) = -2; call run('E02AGF', 2, 'IP(2) = -2')
  case (23); xmax = 0; call run('E02AGF', 3, 'XMAX = 0.0')
  case (24); xf(2) = 10; call run('E02AGF', 3, 'XF(2) = 10.0')
  case (25); xf(2) = 0; call run('E02AGF', 3, 'XF(1) = XF(2) = 0.0')
  case (26); x(2) = 10; w(2) = 0; call run('E02AGF', 4, 'X(2) = 10.0')
  case (27); x(2) = 0.5; call run('E02AGF', 5, 'X(2) = 0.5 follows X(1) = 1.0')
  case (28); x(:3) = [0, 1, 1]; w(4:) = 0; call run('E02AGF', 6, 'KPLUS1 = 5, but it must be at most 4')
  case (29); yf(2) = nan(); call run('E02AGF', 7, 'YF(2) = NaN')
  case (30)
    mf = 200; lyf = 200; kplus1 = 201; lda = 201; lwrk = 3000; liwrk = 402; ip = 0
    xf = [(i*0.0449d0, i=1, 200)]; yf = sin(xf)
    call run('E02AGF', 7, 'too ill-conditioned')
  case (31); lamda(5) = 1; call run('E02BAF', 1, 'LAMDA(5) = 1.0, but it must lie strictly between X(1) = 1.0')
  case (32); lamda(6) = nan(); call run('E02BAF', 1, 'LAMDA(6) = NaN')
  case (33); lamda(6) = 3; call run('E02BAF', 1, 'LAMDA(6) = 3.0 follows LAMDA(5) = 3.5')
  case (34); w(1) = -1; call run('E02BAF', 2, 'W(1) = -1.0')
  case (35); x(5) = nan(); call run('E02BAF', 3, 'X(5) = NaN')
  case (36); x(5) = 3; call run('E02BAF', 3, 'X(5) = 3.0 follows')
  case (37); ncap7 = 7; call run('E02BAF', 4, 'NCAP7 = 7, but it must be at least 8')
  case (38); ncap7 = 13; call run('E02BAF', 4, 'M = 8, but it must be at least NCAP7 - 4 = 9')
  case (39); x(2:5) = 2; call run('E02BAF', 4, 'NCAP7 = 10, but it must be at most 4 more than the number of distinct X, 5')
  case (40); lamda(5:6) = [1.5d0, 2d0]; call run('E02BAF', 5, 'between LAMDA(2) = 1.0 and LAMDA(6) = 2.0')
  case (41); lamda(5:6) = [7d0, 7.5d0]; call run('E02BAF', 5, 'between LAMDA(6) = 7.5 and LAMDA(10) = 8.0')
  end select

contains

  subroutine run(routine, code, text)
    character(*), intent(in) :: routine, text
    integer, intent(in) :: code

    call expect(routine, code, text)
    select case (routine)
    case ('E02ADF'); call e02adf(m, kplus1, lda, x, y, w, wrk, wrk(100), a, s, ifail)
    case ('E02BAF'); call e02baf(m, ncap7, x, y, w, lamda, wrk, wrk(100), a, s(1), ifail)
    case default
      call e02agf(m, kplus1, lda, xmin, xmax, x, y, w, mf, xf, yf, lyf, ip, a, s, np1(1), wrk, lwrk, iwrk, liwrk, ifail)
    end select
    call end_case(ifail, all(a == fence) .and. untouched([s, lamda(:4), lamda(7:)]) .and. np1(1) == -1)
  end subroutine run
end program fit_errors
