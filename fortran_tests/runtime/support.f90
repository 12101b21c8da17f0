! A00AAF's banner, and P01ABF in each mode, ending in a hard failure.
program support
  use nag_library
  implicit none
  character(12), parameter :: rec(2) = [' ** first   ', ' ** second  ']

  call a00aaf()
  call x04abf(1, -1)
  call a00aaf()
  call report(p01abf(0, 0, 'MYSQRT', 2, rec))
  call report(p01abf(1, 3, 'MYSQRT', 2, rec))
  call report(p01abf(-13, 4, 'MYSQRT', 1, rec))
  call report(p01abf(-1, 5, 'MYSQRT  ', 0, rec))
  call report(p01abf(0, 6, 'MYSQRT', 2, rec))

contains

  subroutine report(code)
    integer, intent(in) :: code

    write (*, '(i0)') code
  end subroutine report
end program support
