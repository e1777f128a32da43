/** Which branch a question is about: choosing it, reading it consistently, and paging on it. */
package io.proxima.explorer.view;
