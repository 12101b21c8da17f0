! A program with its own copies of NAG's routines. They win, also inside the library.
double precision function x02ajf()
  x02ajf = 0.25d0
end function x02ajf

subroutine x04baf(nout, rec)
  integer :: nout
  character(*) :: rec

  print '(i0,a)', nout, rec(:10)
end subroutine x04baf

program own_copies
  implicit none
  double precision :: a(2), x02ajf
  integer :: ifail

  call x04aaf(1, 42)
  ifail = -1
  call e02aff(1, a, a, ifail)
  print '(f4.2)', x02ajf()
end program own_copies
