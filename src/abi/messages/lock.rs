//! The lock under which a thread writes, so that its messages stay whole.
//!
//! A plain lock could deadlock. Thread A may hold it and be waiting for a Fortran unit. Thread B may hold
//! that unit, because it failed inside a PRINT, and be waiting for the lock. So no thread waits for ever: B gives
//! up, and leaves its records in a backlog for A to write.
//!
//! Threads get the lock in order of arrival. Otherwise a thread that fails again and again could keep B waiting, and with it
//! the unit.

use crate::abi::Integer;
use std::cell::Cell;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// Longer than the second for which a writer may be testing its unit.
const PATIENCE: Duration = Duration::from_secs(2);
/// Room for some tens of messages. It is static because a message may report lack of memory.
const MOST_LEFT: usize = 128;
/// NAG's longest record.
const LONGEST: usize = 120;

#[derive(Clone, Copy)]
struct Record {
    unit: Integer,
    len: usize,
    text: [u8; LONGEST],
}

struct Queue {
    next_ticket: u64,
    /// The ticket whose turn it is. While this rises, nobody is stuck.
    serving: u64,
    /// Earlier tickets are passed over, because the holder of one of them has given up.
    first_valid: u64,
    left: [Record; MOST_LEFT],
    count: usize,
}

static QUEUE: Mutex<Queue> = Mutex::new(Queue {
    next_ticket: 0,
    serving: 0,
    first_valid: 0,
    left: [Record { unit: 0, len: 0, text: [0; LONGEST] }; MOST_LEFT],
    count: 0,
});
static FREED: Condvar = Condvar::new();
thread_local!(static HOLDS_LOCK: Cell<bool> = const { Cell::new(false) });

fn queue() -> MutexGuard<'static, Queue> {
    QUEUE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The right to write, until it is dropped.
pub struct WriteLock {
    is_outermost: bool,
}

/// The place where records can be left for a writer who is stuck.
pub struct Backlog(MutexGuard<'static, Queue>);

/// Waits for the lock. A thread that holds it may take it again.
pub fn lock_for_writing() -> Result<WriteLock, Backlog> {
    if HOLDS_LOCK.get() {
        return Ok(WriteLock { is_outermost: false });
    }
    let mut queue = queue();
    let mut ticket = queue.draw_ticket();
    while ticket != queue.serving {
        let serving = queue.serving;
        let waited = FREED.wait_timeout_while(queue, PATIENCE, |queue| queue.serving == serving);
        queue = waited.unwrap_or_else(PoisonError::into_inner).0;
        if queue.serving == serving {
            queue.first_valid = queue.next_ticket;
            return Err(Backlog(queue));
        } else if ticket < queue.serving {
            ticket = queue.draw_ticket();
        }
    }
    HOLDS_LOCK.set(true);
    Ok(WriteLock { is_outermost: true })
}

impl Queue {
    fn draw_ticket(&mut self) -> u64 {
        self.next_ticket += 1;
        self.next_ticket - 1
    }
}

impl Backlog {
    /// Returns whether there was room.
    pub fn leave(&mut self, unit: Integer, text: &[u8]) -> bool {
        let count = self.0.count;
        let Some(record) = self.0.left.get_mut(count).filter(|_| text.len() <= LONGEST) else {
            return false;
        };
        (record.unit, record.len) = (unit, text.len());
        record.text[..text.len()].copy_from_slice(text);
        self.0.count += 1;
        true
    }
}

impl WriteLock {
    /// Writes what other threads have left. Returns with the backlog locked and empty.
    pub fn write_backlog(&self) -> Backlog {
        let (mut locked, mut written) = (queue(), 0);
        while written < locked.count {
            let Record { unit, len, text } = locked.left[written];
            drop(locked);
            super::deliver(unit, super::Ending::Soft, |emit| emit(&text[..len]));
            (locked, written) = (queue(), written + 1);
        }
        locked.count = 0;
        Backlog(locked)
    }
}

impl Drop for WriteLock {
    fn drop(&mut self) {
        if self.is_outermost {
            let Backlog(mut queue) = self.write_backlog();
            queue.serving = queue.first_valid.max(queue.serving + 1);
            HOLDS_LOCK.set(false);
            FREED.notify_all();
        }
    }
}
