! One thread fails softly while another fails inside a PRINT. The first is then in the middle of its
! message, which this program's X04BAF makes sure of, and waits for the unit that the second holds.
module stages
  implicit none
  logical, volatile :: is_writing = .false., is_printing = .false.
end module stages

subroutine x04baf(nout, rec)
  use stages
  implicit none
  integer, intent(in) :: nout
  character(*), intent(in) :: rec

  write (nout, '(a)') rec
  is_writing = .true.
  do while (.not. is_printing)
  end do
end subroutine x04baf

program nested_threads
  use stages
  use nag_library, only: e01aef, nag_wp
  use omp_lib, only: omp_get_thread_num
  implicit none

  !$omp parallel num_threads(2)
  if (omp_get_thread_num() == 0) then
    if (code() /= 1) error stop
  else
    do while (.not. is_writing)
    end do
    print '(i0)', code()
  end if
  !$omp end parallel

contains

  integer function code()
    real(nag_wp) :: a(1), wrk(1)
    integer :: iwrk(1)

    if (is_writing) is_printing = .true.
    code = -1
    call e01aef(0, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 1, iwrk, 1, code)
  end function code
end program nested_threads
