//! The size of an element. To read it after each redraw would make the browser lay the page out each time.

use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use crate::geometry::Point;

#[wasm_bindgen]
extern "C" {
    type ResizeObserver;

    #[wasm_bindgen(constructor)]
    fn new(on_resize: &Closure<dyn Fn()>) -> ResizeObserver;

    #[wasm_bindgen(method)]
    fn observe(this: &ResizeObserver, element: &Element);

    #[wasm_bindgen(method)]
    fn disconnect(this: &ResizeObserver);
}

/// In pixels, and zero until the element is in the page.
#[hook]
pub fn use_size(element: &NodeRef) -> Point {
    let size = use_state_eq(Point::default);
    let setter = size.setter();
    use_effect_with(element.clone(), move |node| {
        let element = node.cast::<Element>().expect("the element is drawn with its component");
        let observed = element.clone();
        let measure = move || {
            setter.set(Point::new(element.client_width().into(), element.client_height().into()))
        };
        measure();
        let on_resize = Closure::new(measure);
        let observer = ResizeObserver::new(&on_resize);
        observer.observe(&observed);
        move || {
            observer.disconnect();
            drop(on_resize);
        }
    });
    *size
}
