! The Fortran interfaces of nagshim. `use nag_library` gives all of them.
! The modules hold no code, so only their .mod files are needed, not an object file.
!
! @notice@

module nag_precisions
  implicit none
  integer, parameter :: nag_wp = selected_real_kind(15)
  integer, parameter :: nag_rp = selected_real_kind(6)
end module nag_precisions

@chapters@
! Other names for the same routines. They are aliases, not link symbols.
module nag_long_names
@aliases@
  implicit none
end module nag_long_names

module nag_library
  use nag_precisions
  use nag_long_names
@imports@
  implicit none
end module nag_library
