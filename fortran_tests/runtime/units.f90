! Messages and X04BAF records among the program's own WRITEs, ending in a hard failure.
program units
  use nag_library
  implicit none

  write (6, '(a)') 'first'
  call fail(-1)
  write (6, '(a)') 'second'
  call x04baf(6, '  padded   ')
  call x04baf(6, '    ')
  call x04baf(-1, 'unseen')

  call x04aaf(1, -1)
  call fail(-1)

  open (17, file='log.txt', status='replace')
  open (18, file='results.txt', status='replace')
  call x04aaf(1, 17)
  write (17, '(a)') 'third'
  call fail(-1)
  write (17, '(a)') 'fourth'
  write (18, '(a)') 'still in a buffer'
  write (6, '(a)') 'last'
  call fail(0)
  write (6, '(a)') 'not reached'

contains

  subroutine fail(mode)
    integer, intent(in) :: mode
    real(nag_wp) :: a(1), wrk(1)
    integer :: ifail, iwrk(1)

    ifail = mode
    call e01aef(0, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 1, iwrk, 1, ifail)
  end subroutine fail
end program units
