// First, so that it reads the markup before any behavior has added to it.
import './show-markup.ts';
import 'hasa/define/autoplay';
import 'hasa/define/carousel';
import 'hasa/define/filterable';
import 'hasa/define/listbox';
import 'hasa/define/modal';
import 'hasa/define/submit-button';
import 'hasa/define/tabs';
import './build-list.ts';
import './outcomes.ts';
