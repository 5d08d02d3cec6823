//! Handles that tell an executor to poll a task again.

use crate::fmt;
use crate::marker::PhantomData;
use crate::mem::ManuallyDrop;
use crate::ptr;
use crate::sync::Arc;

/// An executor's pointer to a task, and the functions that act on it.
#[derive(Debug, PartialEq)]
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

impl RawWaker {
    /// Pairs `data` with its functions.
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker {
        RawWaker { data, vtable }
    }
}

/// The four things that can be done to a `RawWaker`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    /// Collects the four functions.
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker,
        wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> RawWakerVTable {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

/// What a future is given when it is polled.
pub struct Context<'a> {
    waker: &'a Waker,
    /// Keeps the lifetime invariant, and the context on its thread.
    marker: PhantomData<*mut &'a ()>,
}

impl<'a> Context<'a> {
    /// A context that carries `waker`.
    pub const fn from_waker(waker: &'a Waker) -> Context<'a> {
        Context { waker, marker: PhantomData }
    }

    /// The waker of the current task.
    pub const fn waker(&self) -> &'a Waker {
        self.waker
    }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("waker", self.waker).finish()
    }
}

/// A handle that has its task polled again.
#[repr(transparent)]
pub struct Waker {
    raw: RawWaker,
}

unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

static NOOP_VTABLE: RawWakerVTable = RawWakerVTable::new(clone_noop, do_nothing, do_nothing, do_nothing);
static NOOP: Waker = Waker { raw: RawWaker::new(ptr::null(), &NOOP_VTABLE) };

unsafe fn clone_noop(data: *const ()) -> RawWaker {
    RawWaker::new(data, &NOOP_VTABLE)
}

unsafe fn do_nothing(_: *const ()) {}

impl Waker {
    /// A waker whose behaviour `vtable` gives.
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Waker {
        Waker { raw: RawWaker { data, vtable } }
    }

    /// Wraps a `RawWaker`.
    pub const unsafe fn from_raw(waker: RawWaker) -> Waker {
        Waker { raw: waker }
    }

    /// A waker that does nothing.
    pub const fn noop() -> &'static Waker {
        &NOOP
    }

    /// Wakes the task, using up this handle.
    pub fn wake(self) {
        let this = ManuallyDrop::new(self);
        unsafe { (this.raw.vtable.wake)(this.raw.data) }
    }

    /// Wakes the task.
    pub fn wake_by_ref(&self) {
        unsafe { (self.raw.vtable.wake_by_ref)(self.raw.data) }
    }

    /// Whether both handles surely wake the same task.
    pub fn will_wake(&self, other: &Waker) -> bool {
        self.raw.data == other.raw.data && ptr::eq(self.raw.vtable, other.raw.vtable)
    }

    /// The executor's pointer.
    pub fn data(&self) -> *const () {
        self.raw.data
    }

    /// The executor's functions.
    pub fn vtable(&self) -> &'static RawWakerVTable {
        self.raw.vtable
    }
}

impl Clone for Waker {
    fn clone(&self) -> Waker {
        Waker { raw: unsafe { (self.raw.vtable.clone)(self.raw.data) } }
    }

    fn clone_from(&mut self, source: &Waker) {
        if !self.will_wake(source) {
            *self = source.clone();
        }
    }
}

impl Drop for Waker {
    fn drop(&mut self) {
        unsafe { (self.raw.vtable.drop)(self.raw.data) }
    }
}

impl fmt::Debug for Waker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Waker").field("data", &self.raw.data).field("vtable", &ptr::from_ref(self.raw.vtable)).finish()
    }
}

/// A task in an `Arc`, from which a `Waker` can be made safely.
pub trait Wake {
    /// Wakes the task, using up this handle.
    fn wake(self: Arc<Self>);

    /// Wakes the task.
    fn wake_by_ref(self: &Arc<Self>) {
        <Self as Wake>::wake(Arc::clone(self))
    }
}

/// The waker functions for an `Arc<W>` that was turned into a raw pointer.
struct ArcWaker<W>(PhantomData<W>);

impl<W: Wake + Send + Sync + 'static> ArcWaker<W> {
    const VTABLE: &'static RawWakerVTable = &RawWakerVTable {
        clone: Self::duplicate,
        wake: Self::wake,
        wake_by_ref: Self::wake_by_ref,
        drop: Self::release,
    };

    unsafe fn duplicate(data: *const ()) -> RawWaker {
        unsafe { Arc::<W>::increment_strong_count(data as *const W) };
        RawWaker::new(data, Self::VTABLE)
    }

    unsafe fn wake(data: *const ()) {
        W::wake(unsafe { Arc::<W>::from_raw(data as *const W) })
    }

    unsafe fn wake_by_ref(data: *const ()) {
        let task = ManuallyDrop::new(unsafe { Arc::<W>::from_raw(data as *const W) });
        W::wake_by_ref(&*task)
    }

    unsafe fn release(data: *const ()) {
        unsafe { Arc::<W>::decrement_strong_count(data as *const W) }
    }
}

impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for RawWaker {
    fn from(task: Arc<W>) -> RawWaker {
        RawWaker::new(Arc::into_raw(task) as *const (), ArcWaker::<W>::VTABLE)
    }
}

impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for Waker {
    fn from(task: Arc<W>) -> Waker {
        Waker { raw: RawWaker::from(task) }
    }
}
