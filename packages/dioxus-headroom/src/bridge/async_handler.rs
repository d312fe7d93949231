use super::adapter::Inbox;
use dioxus::core::{Runtime, SuperFrom, Task, current_scope_id};
use dioxus::prelude::*;
use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;

type Work = Pin<Box<dyn Future<Output = Result<()>>>>;

/// The type of a prop that takes a closure whose future the component waits for.
///
/// As with an event handler, the future belongs to the component that wrote the closure, and is
/// cancelled when that one unmounts. It may use `?`: an error ends the wait and becomes a warning. A
/// closure that returns nothing ends a refresh at once. It ends a load when `loading` goes off or, without
/// that, when its rows come.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::LoadMore;
/// # async fn next_page() -> std::io::Result<i32> { Ok(20) }
/// # fn App() -> Element {
/// let mut count = use_signal(|| 20);
/// rsx! {
///     LoadMore {
///         on_load: move |_| async move {
///             count += next_page().await?;
///             Ok(())
///         },
///     }
///     LoadMore { on_load: move |_| count += 20 }
/// }
/// # }
/// ```
#[derive(Clone)]
pub struct AsyncHandler {
    start: Rc<RefCell<dyn FnMut() -> Work>>,
    origin: ScopeId,
    is_deferred: bool,
}

/// Reports when it is dropped, so that cancelled work ends the wait too.
struct Ending {
    inbox: Rc<Inbox<Option<String>>>,
    error: Option<String>,
}

impl Drop for Ending {
    fn drop(&mut self) {
        self.inbox.push(self.error.take());
    }
}

impl AsyncHandler {
    fn new(start: impl FnMut() -> Work + 'static) -> Self {
        Self { start: Rc::new(RefCell::new(start)), origin: current_scope_id(), is_deferred: false }
    }

    /// Whether the closure gives no future, so that any work that it starts goes on unseen.
    pub(crate) fn is_deferred(&self) -> bool {
        self.is_deferred
    }

    /// Calls the closure. Returns the task of its future, and a wait that gives any error that it ends with.
    pub(crate) fn start(&self) -> (Task, impl Future<Output = Option<String>> + use<>) {
        let (runtime, own) = (Runtime::current(), current_scope_id());
        // Markup can be handed elsewhere, and outlive the component that wrote it.
        let owner = if runtime.is_descendant_of(own, self.origin) { self.origin } else { own };
        let inbox = Rc::<Inbox<_>>::default();
        let ending = Ending { inbox: inbox.clone(), error: None };
        let task = runtime.in_scope(owner, || {
            let work = self.start.borrow_mut()();
            spawn(async move {
                let mut ending = ending;
                ending.error = work.await.err().map(|error| error.to_string());
                drop(ending);
            })
        });
        (task, async move { inbox.next().await })
    }
}

impl PartialEq for AsyncHandler {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.start, &other.start)
    }
}

pub struct FromFallible;
pub struct FromAsync;
pub struct FromSync;

#[doc(hidden)]
impl<C, F> SuperFrom<C, FromFallible> for AsyncHandler
where
    C: FnMut(()) -> F + 'static,
    F: Future<Output = Result<()>> + 'static,
{
    fn super_from(mut closure: C) -> Self {
        Self::new(move || Box::pin(closure(())))
    }
}

#[doc(hidden)]
impl<C, F> SuperFrom<C, FromAsync> for AsyncHandler
where
    C: FnMut(()) -> F + 'static,
    F: Future<Output = ()> + 'static,
{
    fn super_from(mut closure: C) -> Self {
        Self::new(move || {
            let future = closure(());
            Box::pin(async move {
                future.await;
                Ok(())
            })
        })
    }
}

#[doc(hidden)]
impl<C: FnMut(()) + 'static> SuperFrom<C, FromSync> for AsyncHandler {
    fn super_from(mut closure: C) -> Self {
        let handler = Self::new(move || {
            closure(());
            Box::pin(std::future::ready(Ok(())))
        });
        Self { is_deferred: true, ..handler }
    }
}

impl From<EventHandler> for AsyncHandler {
    fn from(handler: EventHandler) -> Self {
        <Self as SuperFrom<_, FromSync>>::super_from(move |()| handler.call(()))
    }
}
