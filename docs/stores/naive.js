// A binding made of useState and useEffect. It tears.
import { useEffect, useState } from 'react';
import { withBinding } from './react.js';

export default withBinding(function useNaiveStore(subscribe, getSnapshot) {
  const [value, setValue] = useState(getSnapshot);
  useEffect(() => {
    const update = () => setValue(getSnapshot);
    update();
    return subscribe(update);
  }, [subscribe, getSnapshot]);
  return value;
});
