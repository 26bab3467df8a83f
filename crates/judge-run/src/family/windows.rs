//! A family on Windows is a job object.

use std::io;
use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
use std::process::{Child, Command};
use std::ptr::null;
use windows_sys::Win32::System::JobObjects::*;

/// Its processes are killed when the handle closes. That also happens when we die, so Ctrl-C
/// leaves no endless loop behind.
pub(super) struct Group(OwnedHandle);

impl Group {
    pub(super) fn new() -> io::Result<Self> {
        // SAFETY: both arguments may be null, and the result is null or a handle of our own.
        let job = unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(null(), null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        // Without the second, a crash could wait for a click in a dialog.
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let (class, size) = (JobObjectExtendedLimitInformation, size_of_val(&limits));
        let limits = (&raw const limits).cast();
        // SAFETY: the handle is open, and `limits` has the type and the size that go with `class`.
        match unsafe { SetInformationJobObject(job.as_raw_handle(), class, limits, size as u32) } {
            0 => Err(io::Error::last_os_error()),
            _ => Ok(Group(job)),
        }
    }

    /// The program joins the job while Windows is still loading it. Its stack is as it was linked.
    pub(super) fn spawn(&self, mut command: Command, _stack_megabytes: u64) -> io::Result<Child> {
        let program = command.spawn()?;
        // SAFETY: both handles are open. The call fails for a program that has ended already.
        unsafe { AssignProcessToJobObject(self.0.as_raw_handle(), program.as_raw_handle()) };
        Ok(program)
    }

    pub(super) fn kill(&mut self) {
        // SAFETY: the handle is open.
        unsafe { TerminateJobObject(self.0.as_raw_handle(), 1) };
    }
}
